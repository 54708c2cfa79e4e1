import { blame } from "../errors/optilearn-error.js";
import type { Features } from "../model/situation.js";
import type { Spec } from "../options/spec.js";
import type { StoppingRule, Verdict } from "../stopping/stopping-rule.js";
import { best } from "./reports.js";
import type { Run } from "./run.js";
import { policyBuilder } from "./slots.js";

/** A spent budget and a finished policy are reasons to stop under any rule. */
export function shouldStop(
  run: Run,
  spec: Spec | undefined,
  context: Features | undefined,
): Verdict {
  const situation = run.situation(context);
  let verdict: Verdict = {
    stop: false,
    reason: "Budget remains, and the policy has not finished.",
  };
  if (spec !== undefined) {
    const builder = policyBuilder(run.foundation, run.roster, run.belief);
    const blueprint = builder.assembly.plan("stopping-rule", spec, "rule");
    const rule = builder.make<StoppingRule>(blueprint, "judge");
    const { index } = best(run, context, situation.active);
    try {
      verdict = rule.judge(situation, index, run.foundation.root.split("standings"));
    } catch (error) {
      throw blame(blueprint.label, error);
    }
  }
  if (verdict.stop) return verdict;
  const reason = run.remaining > 0 ? run.policy.finished(situation) : "The budget is spent.";
  return reason === undefined ? verdict : { ...verdict, stop: true, reason };
}
