import {
  type BeliefView,
  type Chance,
  defineScorer,
  field,
  finiteOutcomes,
  type Indices,
  leadersAmong,
  noise,
  outcomeDraws,
  type Situation,
  spread,
  tableCache,
} from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import type { Moments } from "./belief-features.js";
import { FittedValues } from "./fitted-values.js";

const mostRivals = 10;
const [strata, drawsPerStratum] = [16, 15];

/** The most promising, by the mean plus two standard deviations. */
function promising(belief: BeliefView, among: Indices, count: number): number[] {
  const { means } = belief;
  const { variances } = belief.use(spread);
  const promise = (i: number): number => means[i]! + 2 * Math.sqrt(variances[i]!);
  return Array.from(among)
    .filter((i) => variances[i]! < Infinity)
    .sort((a, b) => promise(b) - promise(a))
    .slice(0, count);
}

/** All outcomes if they can be listed, or else evenly spaced ranks of a fixed sample. */
function nextOutcomes(belief: BeliefView, index: number): readonly Chance<number>[] {
  if (belief.has(finiteOutcomes)) {
    return belief
      .use(finiteOutcomes)
      .outcomes(index)
      .filter(({ probability }) => probability > 0);
  }
  const random = createRandom("backward-adp outcomes");
  const source = belief.use(outcomeDraws);
  const draws = Float64Array.from({ length: strata * drawsPerStratum }, () =>
    source.drawOutcome(index, random),
  ).sort();
  return Array.from({ length: strata }, (_, k) => ({
    outcome: draws[Math.floor((k + 0.5) * drawsPerStratum)]!,
    probability: 1 / strata,
  }));
}

function momentsOf(
  belief: BeliefView,
  rivals: readonly number[],
  noises: readonly number[],
): Moments {
  const { means } = belief;
  const { variances } = belief.use(spread);
  return {
    means: rivals.map((i) => means[i]!),
    variances: rivals.map((i) => variances[i]!),
    noises,
  };
}

/** A belief that does not state its noise is taken to have a prior worth one observation. */
function noiseOf({ belief, counts }: Situation, index: number): number {
  return belief.has(noise)
    ? belief.use(noise).noiseVariance(index)
    : belief.use(spread).variances[index]! * (counts[index]! + 1);
}

/** Where one experiment may lead. Means are martingales, so any drift is removed as an error. */
function successors(
  belief: BeliefView,
  index: number,
  rivals: readonly number[],
  now: Moments,
): Chance<Moments>[] {
  const chances = nextOutcomes(belief, index).map(({ outcome, probability }) => {
    const fork = belief.fork();
    fork.observe(index, outcome);
    return { outcome: momentsOf(fork, rivals, now.noises), probability };
  });
  const drift = now.means.map((mean, k) =>
    chances.reduce(
      (sum, { outcome, probability }) => sum + probability * (outcome.means[k]! - mean),
      0,
    ),
  );
  return chances.map(({ outcome, probability }) => ({
    outcome: { ...outcome, means: outcome.means.map((mean, k) => mean - drift[k]!) },
    probability,
  }));
}

/**
 * Backward approximate dynamic programming. The score is an estimated Q-value: one step is taken
 * on the belief itself, and the rest is valued by a regression on its means and variances.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.6.3.
 */
export const backwardAdp = defineScorer({
  id: "backward-adp",
  summary: "The value of each choice, from a value function per step regressed on the belief.",
  policyClass: "VFA",
  needs: [spread, [outcomeDraws, finiteOutcomes]],
  options: {
    samples: field
      .integer({ min: 20, max: 10_000 })
      .default(200)
      .about("States in each step's regression."),
    horizon: field
      .integer({ min: 1, max: 1000 })
      .default(50)
      .about("The most decisions to look ahead, within the budget."),
  },
  create({ samples, horizon }, { services }) {
    const cache = services.resolve(tableCache);
    return {
      score(situation, into) {
        const { belief, active, eligible } = situation;
        const { means } = belief;
        const { variances } = belief.use(spread);
        const isCumulative = situation.objective === "cumulative";
        const later = Math.min(horizon, situation.remaining) - 1;
        const candidates = new Set(promising(belief, eligible, mostRivals));
        const leader = leadersAmong(means, active).slice(0, 1);
        const rivals = [
          ...new Set([...leader, ...candidates, ...promising(belief, active, mostRivals)]),
        ];
        const now = momentsOf(
          belief,
          rivals,
          rivals.map((i) => noiseOf(situation, i)),
        );
        const arms = Math.min(active.length, mostRivals);
        const fitted = cache.get(
          `backward-adp ${arms} ${samples} ${situation.objective}`,
          () => new FittedValues(arms, samples, isCumulative),
        );
        for (const i of eligible) {
          if (!candidates.has(i)) {
            // What nothing bounds is tried first, and what has little promise not at all.
            into[i] = variances[i] === Infinity ? Infinity : -Infinity;
            continue;
          }
          into[i] = successors(belief, i, rivals, now).reduce(
            (sum, { outcome, probability }) => sum + probability * fitted.value(outcome, later),
            isCumulative ? means[i]! : 0,
          );
        }
      },
    };
  },
});
