import {
  type CheckedPolicy,
  definePolicy,
  type Feedback,
  type Situation,
  type Spec,
} from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { insist, insistSame, type Rule, standDown } from "../check.js";
import { figure, insistFrequency, times } from "../statistics.js";
import type { Subject } from "../subject.js";
import { scenarioOf } from "../trials/find-scenario.js";
import { Session } from "../trials/session.js";
import { withStudy } from "../trials/scenario.js";

const statesNone = "It states no probabilities.";

/** A policy that acts as `spec` does, and is open to inspection before each choice. */
function inspected(spec: Spec, inspect: (policy: CheckedPolicy, now: Situation) => void): Spec {
  return definePolicy({
    id: "inspected",
    summary: "Another policy, under inspection.",
    options: {},
    create(_, setup) {
      const policy = setup.policy(spec, "");
      return {
        learn: (feedback: Feedback) => policy.learn(feedback),
        choose(situation, random) {
          inspect(policy, situation);
          return policy.choose(situation, random);
        },
      };
    },
  })();
}

/** Has one choice made many times over. False if the policy states nothing to compare with. */
function compareFrequencies(policy: CheckedPolicy, situation: Situation): boolean {
  const random = createRandom("frequencies");
  const state = JSON.stringify(policy.save());
  const choose = (): { index: number; propensity?: number | undefined } => {
    const choice = policy.choose(situation, random);
    policy.load(JSON.parse(state));
    return "index" in choice ? choice : { index: -1 };
  };
  const assess = (): number[] => Array.from(policy.assess(situation, random).probabilities ?? []);
  const [assessed, again] = [assess(), assess()];
  const first = choose();
  if (assessed.length === 0 && first.propensity === undefined) return false;
  const isCertain = first.propensity === 1 || assessed.includes(1);
  const choices = times(isCertain ? 40 : 500, choose);
  for (const index of situation.eligible) {
    const own = choices.filter((choice) => choice.index === index);
    const stated = new Set(own.map(({ propensity }) => propensity));
    const what = `At step ${situation.step}, "${situation.alternatives.id(index)}"`;
    // Probabilities that vary from call to call are conditional on draws that cannot be seen.
    if (assessed.length > 0 && assessed.some((p, i) => p !== again[i])) continue;
    const [propensity] = stated.size === 1 ? stated : [];
    const explained = assessed[index];
    for (const p of [explained, propensity]) {
      if (p !== undefined) insistFrequency(own.length, choices.length, p, what);
    }
    if (explained === undefined || propensity === undefined) continue;
    insist(
      Math.abs(explained - propensity) < 1e-6,
      `${what} has a propensity of ${figure(propensity)}, but \`assess\` gives it ${figure(explained)}.`,
    );
  }
  return true;
}

export const choiceProbabilities: Rule<Subject> = {
  name: "stated-probabilities",
  remedy:
    "Return `{ probabilities }` and let core draw, or leave `propensity` out. A scorer that draws must say `randomised: true`.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    let statesAny = false;
    const policy = inspected(scenario.study.policy, (inner, situation) => {
      if (![0, 5, 14].includes(situation.step)) return;
      if (compareFrequencies(inner, situation)) statesAny = true;
    });
    new Session(withStudy(scenario, { policy })).play(15);
    if (!statesAny) standDown(statesNone);
  },
};

export const delayedPropensity: Rule<Subject> = {
  name: "delayed-propensity",
  remedy:
    "In `learn`, use `feedback.propensity` or `feedback.note`. What the last `choose` computed belongs to another decision.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    if (scenario.study.budget < 8) standDown("The budget leaves no room for a delay.");
    let isDrawn = false;
    for (const seed of [1, 2, 3]) {
      // The same decisions and outcome, but in one run the outcome comes after another decision.
      const [prompt, late] = [false, true].map((isLate) => {
        const session = new Session(scenario, seed);
        const { ids, learner } = session;
        session.play(5);
        const decision = session.ask();
        const other = ids.find((id) => id !== decision.alternative);
        if (!other || scenario.duels || (decision.propensity ?? 1) === 1) return undefined;
        isDrawn = true;
        if (!isLate) session.tell(decision);
        learner.abandon(session.ask([other]).id);
        if (isLate) {
          insistSame(learner.pending(), [decision], "A pending decision changed while it waited.");
          session.tell(decision);
        }
        return session.explain().map(({ probability }) => probability?.toFixed(9));
      });
      insistSame(prompt, late, "An outcome told after a later decision is weighed differently.");
    }
    if (!isDrawn) standDown("It states no propensity below 1 for a single listed alternative.");
  },
};
