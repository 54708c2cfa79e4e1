// What a learner says about itself. Nothing here advances the stream that decisions draw from.
import type { OutcomeTally, Warning } from "../../belief/diagnostics.js";
import { spoiltMeanError } from "../../belief/spoilt-means.js";
import { standingsOf, variancesOf } from "../../belief/standings.js";
import { contains, type Features, type Indices, leadersAmong } from "../../model/situation.js";
import type { CheckedPolicy } from "../../policy/checked-policy.js";
import { copyOf } from "../state/features.js";
import type { LearnerState } from "../state/learner-state.js";
import { exhaustionWarnings } from "./exhaustion.js";
import { failureWarnings } from "./failure-warnings.js";
import { beliefWarnings, tieWarnings, timingWarnings } from "./warnings.js";

/** What is believed about one alternative, in the user's own sign. */
export interface Estimate {
  readonly alternative: string;
  readonly mean: number;
  /** Of the mean, not of an outcome. */
  readonly sd: number;
  /** Outcomes seen. */
  readonly count: number;
}

export interface Explanation extends Estimate {
  /** Where the policy scores this alternative. Higher is better, whatever the goal. */
  score?: number;
  logScore?: number;
  /** Of being chosen next, where that is exact. */
  probability?: number;
  retired?: true;
}

/** Both are Monte Carlo estimates. */
export interface Standing {
  readonly alternative: string;
  readonly probabilityBest: number;
  /** How far short of the best it is expected to be: the loss from settling on it now. */
  readonly expectedLoss: number;
}

export interface Recommendation extends Estimate, Standing {
  /** Reasons to doubt this answer, each with its remedy. */
  readonly warnings: readonly Warning[];
  readonly features?: Features;
  /** The policy's own answer, best first, from a policy that selects a set. */
  readonly shortlist?: readonly string[];
}

/** A reader of estimates in the context that the belief is in. */
export function estimator(state: LearnerState): (index: number) => Estimate {
  const { belief, alternatives, counts } = state;
  const { means } = belief.original;
  const variances = variancesOf(belief, state.configuration.root.split("spread"));
  return (index) => ({
    alternative: alternatives.id(index),
    mean: means[index]!,
    sd: Math.sqrt(variances[index]!),
    count: counts[index]!,
  });
}

export function explain(
  state: LearnerState,
  context: Features | undefined,
  eligible: Indices,
  policy: CheckedPolicy,
): Explanation[] {
  const situation = state.situationWithPending(context, eligible, policy);
  const { scores, probabilities } = policy.assess(situation, state.random.clone());
  const estimate = estimator(state);
  return Array.from(state.counts, (_, index) => {
    const row: Explanation = estimate(index);
    if (scores && contains(situation.eligible, index)) {
      const value = scores.values[index]!;
      row.score = scores.logarithmic ? Math.exp(value) : value;
      if (scores.logarithmic) row.logScore = value;
    }
    if (probabilities) row.probability = probabilities[index]!;
    if (!state.alternatives.isActive(index)) row.retired = true;
    return row;
  });
}

export interface Question {
  readonly context: Features | undefined;
  readonly among: Indices;
  readonly draws: number | undefined;
}

export function chances(state: LearnerState, { context, among, draws }: Question): Standing[] {
  state.enterContext(context);
  const random = state.configuration.root.split("standings");
  const { probabilityBest, expectedLoss } = standingsOf(
    state.belief,
    state.avoidance?.viable(among) ?? among,
    random,
    draws,
  );
  return Array.from(among, (index) => ({
    alternative: state.alternatives.id(index),
    probabilityBest: probabilityBest[index]!,
    expectedLoss: expectedLoss[index]!,
  }));
}

/** The policy's own answer if it has one, and otherwise the highest mean. */
export function best(
  state: LearnerState,
  context: Features | undefined,
  among: Indices,
): { index: number; shortlist: readonly number[] | undefined } {
  const { belief, alternatives } = state;
  const answer = state.policy.recommend(state.situation(context, among));
  const shortlist = answer?.filter((index) => contains(among, index));
  if (shortlist?.length) return { index: shortlist[0]!, shortlist };

  const leaders = leadersAmong(belief.means, among);
  if (leaders.length === 0) throw spoiltMeanError({ belief, alternatives }, among)!;
  const lot =
    leaders.length > 1 ? state.configuration.root.split("ties").integer(leaders.length) : 0;
  return { index: leaders[lot]!, shortlist };
}

export function recommend(state: LearnerState, question: Question): Recommendation {
  const { context, draws } = question;
  const among = state.avoidance?.viable(question.among) ?? question.among;
  const { index, shortlist } = best(state, context, among);
  const { alternative, mean, sd, count } = estimator(state)(index);
  const standings =
    draws === 0
      ? undefined
      : standingsOf(state.belief, among, state.configuration.root.split("standings"), draws);
  const probabilityBest = standings?.probabilityBest[index] ?? NaN;
  const expectedLoss = standings?.expectedLoss[index] ?? NaN;
  const features = state.alternatives.features(index);
  const warnings = [
    ...beliefWarnings(state, context),
    ...timingWarnings(state),
    ...exhaustionWarnings(state),
    ...failureWarnings(state, index, { asked: question.among, viable: among }),
    // Scoring may cost as much as a decision, which a caller who wants no draws would not pay.
    ...(draws === 0 ? [] : tieWarnings(state, context, among)),
  ];
  const recommendation = { alternative, mean, sd, count, probabilityBest, expectedLoss, warnings };
  if (!features && !shortlist) return recommendation;
  return {
    ...recommendation,
    ...(features && { features: presented(state, features) }),
    ...(shortlist && { shortlist: shortlist.map((i) => state.alternatives.id(i)) }),
  };
}

/** A copy of some features, as users see them. */
export function presented({ configuration }: LearnerState, features: Features): Features {
  return configuration.space?.present?.(features) ?? copyOf(features);
}

function identify(
  state: LearnerState,
  index: number,
): { alternative: string; features?: Features } {
  const features = state.alternatives.features(index);
  return {
    alternative: state.alternatives.id(index),
    ...(features && { features: presented(state, features) }),
  };
}

export interface BestObserved {
  readonly alternative: string;
  readonly features?: Features;
  /** The plain average of its outcomes, and their number. */
  readonly average: number;
  readonly count: number;
}

export function bestObserved(state: LearnerState): BestObserved | undefined {
  const { belief, alternatives, tallies } = state;
  let best: [index: number, tally: OutcomeTally] | undefined;
  for (const [index, tally] of tallies.byPosition) {
    const isBetter = !best || belief.rewardOf(tally.mean) > belief.rewardOf(best[1].mean);
    if (isBetter && alternatives.isActive(index)) best = [index, tally];
  }
  return best && { ...identify(state, best[0]), average: best[1].mean, count: best[1].count };
}

export interface FailureCount {
  readonly alternative: string;
  readonly features?: Features;
  readonly count: number;
  /** Of the last failure, if it was given one. */
  readonly reason?: string;
}

export function failures(state: LearnerState): FailureCount[] {
  return Array.from(state.failures.byPosition.values(), ({ index, count, reason }) => ({
    ...identify(state, index),
    count,
    ...(reason !== undefined && { reason }),
  }));
}
