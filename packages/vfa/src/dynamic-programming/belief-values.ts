import {
  type BeliefView,
  finiteOutcomes,
  type FiniteModel,
  imagineOutcome,
  maxAmong,
  type Situation,
  spread,
} from "@optilearn/core";
import { tooManyStates } from "./backup.js";
import { backwardInduction } from "./backward-induction.js";
import type { Aim } from "./beta-solution.js";
import { tallyCount } from "./tallies.js";

/** Each of these states costs a key of text, and a fork of the belief for every way out of it. */
export const mostBeliefStates = 2_000_000;

interface Knowledge {
  readonly belief: BeliefView;
  /** The imagined observations, sorted, so that their order is forgotten. */
  readonly seen: readonly string[];
}

function after({ belief, seen }: Knowledge, index: number, outcome: number): Knowledge {
  const fork = belief.fork();
  fork.observe(index, outcome);
  return { belief: fork, seen: [...seen, `${index}:${outcome}`].sort() };
}

/**
 * No belief promises to ignore the order of its data. So two orders are one state only if they
 * also leave the same means, variances and probabilities, to 40 bits.
 */
function keyOf({ belief, seen }: Knowledge, arms: readonly number[]): string {
  const variances = belief.has(spread) ? belief.use(spread).variances : undefined;
  const key: (string | number)[] = [...seen];
  for (const arm of arms) {
    key.push(coarse(belief.means[arm]!), coarse(variances?.[arm] ?? 0));
    for (const { probability } of belief.use(finiteOutcomes).outcomes(arm))
      key.push(coarse(probability));
  }
  return key.join();
}

/** Veltkamp's splitting, which rounds away the last 13 bits. */
function coarse(value: number): number {
  const scaled = value * (2 ** 13 + 1);
  return Number.isFinite(scaled) ? scaled - (scaled - value) : value;
}

/** One state for each tally, or for each sequence if a trial shows that the order matters. */
function estimateStates(root: Knowledge, arms: readonly number[], horizon: number): number {
  const cells = arms.map((arm) =>
    root.belief
      .use(finiteOutcomes)
      .outcomes(arm)
      .filter(({ probability }) => probability > 0),
  );
  const branches = cells.reduce((total, { length }) => total + length, 0);
  const isOrdered =
    horizon > 1 &&
    arms.some((arm, k) => {
      const [first, last] = [cells[k]![0]!.outcome, cells[k]!.at(-1)!.outcome];
      const [one, other] = [
        [first, last],
        [last, first],
      ].map(([early, late]) => {
        const between = after(root, arm, early!);
        const isPossible = between.belief
          .use(finiteOutcomes)
          .outcomes(arm)
          .some(({ outcome, probability }) => outcome === late && probability > 0);
        return isPossible ? after(between, arm, late!).belief.means[arm]! : NaN;
      });
      return Math.abs(one! - other!) > 1e-9 * (1 + Math.abs(one!));
    });
  return isOrdered
    ? (branches ** (horizon + 1) - 1) / (branches - 1)
    : tallyCount(branches, horizon);
}

/** The exact Q-value of each active alternative, under any belief with finite outcomes. */
export function beliefQValues({ belief, active }: Situation, aim: Aim, advice: string): number[] {
  const { horizon, isCumulative, discount } = aim;
  const arms = Array.from(active);
  const initial = { belief, seen: [] };
  const states = estimateStates(initial, arms, horizon);
  if (states > mostBeliefStates) throw tooManyStates(states, mostBeliefStates, advice);
  const model: FiniteModel<Knowledge, number, number> = {
    initial,
    discount,
    isFinal: ({ seen }) => seen.length === horizon,
    decisions: () => arms,
    outcomes: (state, arm) => state.belief.use(finiteOutcomes).outcomes(arm),
    draw: (state, arm, random) => imagineOutcome(state.belief, arm, random),
    transition: after,
    contribution: (state, arm) => (isCumulative ? state.belief.means[arm]! : 0),
    finalValue: (state) => (isCumulative ? 0 : maxAmong(state.belief.means, active)),
  };
  // Rounding may part a few states that the estimate counts as one.
  const options = {
    key: (state: Knowledge) => keyOf(state, arms),
    maxStates: 2 * mostBeliefStates,
  };
  return backwardInduction(model, options)
    .qValues(initial)
    .map(({ value }) => value);
}
