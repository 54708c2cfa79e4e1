import {
  type CheckedPolicy,
  defineScorer,
  type DiscreteModel,
  field,
  finiteOutcomes,
  imagineOutcome,
  learningModel,
  limits,
  OptilearnError,
  outcomeDraws,
  type Selection,
  type Situation,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { rolloutValues } from "./rollout-values.js";

const horizonWithoutBudget = 10;

/** The kth outcome of an alternative has the same luck on a path, whenever it is asked for. */
function pairedModel(situation: Situation): DiscreteModel<Situation, number, number> {
  const { size } = situation.alternatives;
  return {
    ...learningModel({ ...situation, remaining: Math.max(1, situation.remaining) }),
    draw: ({ belief, counts }, index, random) =>
      imagineOutcome(belief, index, random.split(counts[index]! * size + index)),
  };
}

function follow(
  base: CheckedPolicy,
  state: Situation,
  random: Random,
): Exclude<Selection, { point: unknown }> {
  const choice = base.choose(state, random);
  if (!("point" in choice)) return choice;
  throw new OptilearnError(
    "invalid-option",
    `The ${base.label} proposes new points, which "rollout" cannot simulate. Give it a base that chooses among the alternatives.`,
  );
}

/**
 * Tries each alternative in simulation, and lets a base policy make the decisions that follow.
 * The score is the average objective that results.
 *
 * Given enough paths to the end of the budget, it does at least as well as its base. A decision
 * costs n · paths · horizon decisions of the base.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.6.
 */
export const rollout = defineScorer({
  id: "rollout",
  summary: "The simulated value of each choice when a base policy makes the rest.",
  policyClass: "DLA",
  needs: [[outcomeDraws, finiteOutcomes]],
  options: {
    base: field.part("policy").default({ use: "greedy" }).about("Makes the later decisions."),
    horizon: field
      .integer({ min: 1 })
      .optional()
      .about(
        `Decisions on a path. The remaining budget by default, or ${horizonWithoutBudget} with none.`,
      ),
    paths: field.integer({ min: 1 }).default(50).about("Simulations of each alternative."),
  },
  create({ base: spec, horizon, paths }, setup) {
    const base = setup.policy(spec, "base");
    const horizonFor = (choices: number, remaining: number): number => {
      const wanted = horizon ?? (remaining === Infinity ? horizonWithoutBudget : remaining);
      const steps = Math.max(1, Math.min(wanted, remaining));
      if (choices * paths * steps <= limits.states) return steps;
      throw new OptilearnError(
        "limit-exceeded",
        `A rollout of ${choices} alternatives, ${paths} paths and ${steps} steps would visit more than ${limits.states} states for one decision. Lower horizon or paths.`,
      );
    };
    horizonFor(setup.alternatives.size, setup.budget);
    return {
      randomised: true,
      score(situation, into, random) {
        const memory = base.save();
        let last: Pick<ReturnType<typeof follow>, "note" | "propensity"> = {};
        try {
          const values = rolloutValues(
            pairedModel(situation),
            (state, luck) => (last = follow(base, state, luck)).index,
            {
              random: random.split(random.uint32()),
              paths,
              horizon: horizonFor(situation.eligible.length, situation.remaining),
              onPath() {
                base.load(memory);
                last = {};
              },
              onStep({ state: { context }, decision: index, information }) {
                const { note, propensity } = last;
                const reward = situation.belief.rewardOf(information);
                base.learn({ index, reward, trials: 1, context, note, propensity });
              },
            },
          );
          for (const { decision, value } of values) into[decision] = value;
        } finally {
          base.load(memory);
        }
      },
      learn: (feedback) => base.learn(feedback),
      save: () => base.save(),
      load: (state) => base.load(state),
    };
  },
});
