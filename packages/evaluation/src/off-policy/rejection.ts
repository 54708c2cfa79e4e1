import type { Learner } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { addValue, type Moments, noMoments } from "../statistics/moments.js";
import { forEachRow, type Locate, type Log, observeRow } from "./log.js";

/**
 * The outcomes of a run in which the policy sees only rows that it would itself have chosen (Li,
 * Chu, Langford and Wang, Unbiased Offline Evaluation of Contextual-bandit-based News Article
 * Recommendation Algorithms). Rows are first thinned by least / propensity, after which every
 * alternative is equally likely in every context, so a match is distributed as a live decision.
 */
export function rejectionRun(log: Log, learner: Learner, random: Random, locate: Locate): Moments {
  const least = log.reduce((low, { propensity }) => Math.min(low, propensity ?? 1), 1);
  const outcomes = noMoments();
  forEachRow(log, locate, (row) => {
    if (learner.remaining === 0) return;
    if (!row.propensity) return observeRow(learner, row);
    if (random.uniform() * row.propensity >= least) return;
    const { id, alternative } = learner.ask(row.context ? { context: row.context } : undefined);
    if (alternative !== row.alternative) return learner.abandon(id);
    learner.tell(id, row.outcome);
    addValue(outcomes, row.outcome);
  });
  return outcomes;
}
