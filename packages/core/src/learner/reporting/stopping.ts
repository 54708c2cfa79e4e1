import { blame } from "../../errors/optilearn-error.js";
import type { Features } from "../../model/situation.js";
import type { Spec } from "../../options/spec.js";
import type { StoppingRule, Verdict } from "../../stopping/stopping-rule.js";
import { best } from "./reports.js";
import { exhaustionReason } from "./exhaustion.js";
import type { LearnerState } from "../state/learner-state.js";
import { policyBuilder } from "../state/parts.js";

/** A spent budget and a finished policy are reasons to stop under any rule. */
export function shouldStop(
  state: LearnerState,
  spec: Spec | undefined,
  context: Features | undefined,
): Verdict {
  const situation = state.situation(context);
  let verdict: Verdict = {
    stop: false,
    reason: "Budget remains, and the policy has not finished.",
  };
  if (spec !== undefined) {
    const builder = policyBuilder(state.configuration, state.alternatives, state.belief);
    const resolved = builder.parts.resolve("stopping-rule", spec, "rule");
    const rule = builder.make<StoppingRule>(resolved, "judge");
    const { index } = best(
      state,
      context,
      state.avoidance?.viable(situation.active) ?? situation.active,
    );
    try {
      verdict = rule.judge(situation, index, state.configuration.root.split("standings"));
    } catch (error) {
      throw blame(resolved.label, error);
    }
  }
  if (verdict.stop) return verdict;
  const reason =
    state.remaining > 0
      ? (state.policy.finished(situation) ?? exhaustionReason(state, spec !== undefined))
      : "The budget is spent.";
  return reason === undefined ? verdict : { ...verdict, stop: true, reason };
}
