import type { Learner } from "@optilearn/core";
import type { Caller } from "../caller.js";
import { alternativesOf } from "../candidates/alternatives.js";
import { describeRow, type PeriodRole, type RowDescription } from "../candidates/candidates.js";
import type { Counts } from "../candidates/counts.js";
import { passOn } from "../candidates/learner-warnings.js";
import { type Method, methodOf } from "../candidates/method.js";
import { tableLearner } from "../candidates/table-learner.js";
import type { TableOptions } from "../options.js";
import { observationsOf, warnOfPeriods } from "./periods.js";
import { columnsOf, type SuggestedRows } from "./suggested-rows.js";

/** For a table of counts. */
export interface TrafficOptions extends TableOptions, PeriodRole {
  /** The columns that hold the counts. */
  readonly successes: string;
  readonly trials: string;
  /** How many of the largest shares to give; all if left out. */
  readonly batch?: number | undefined;
}

export interface Allocation extends RowDescription {
  readonly successes: number;
  readonly trials: number;
  /** The estimated rate of success. */
  readonly mean: number;
  readonly sd: number;
  readonly probabilityBest: number;
  /** The rate that is expected to be lost by settling on this row now. */
  readonly expectedLoss: number;
  /** The part of the coming traffic to send here. */
  readonly share: number;
}

export interface TrafficPlan extends SuggestedRows {
  /** By falling share. */
  readonly suggestions: readonly Allocation[];
  /** The row most likely to be the best; null before any trial. */
  readonly best: Allocation | null;
  readonly candidates: number;
  readonly draws: number;
  readonly method: Method;
}

/** A standard error of at most 0.16 points on a chance, unless the table is too long for that. */
function drawsFor(candidates: number): number {
  return Math.max(200, Math.min(100_000, Math.floor(5e6 / candidates)));
}

/** How often the policy would choose each alternative now: exactly if it can say, else by asking. */
function policyShares(learner: Learner, draws: number): number[] {
  const rows = learner.explain();
  if (rows.every((row) => row.probability !== undefined))
    return rows.map((row) => row.probability!);
  const chosen = rows.map(() => 0);
  for (let draw = 0; draw < draws; draw++) {
    const { id, alternative } = learner.ask();
    learner.abandon(id);
    chosen[Number(alternative)]!++;
  }
  return chosen.map((count) => count / draws);
}

/** Splits the coming traffic. Thompson sampling sends each row its chance of being the best. */
export function planTraffic(counts: Counts, options: TrafficOptions, caller: Caller): TrafficPlan {
  const { candidates, totals } = counts;
  const { periods } = candidates;
  const observations = periods
    ? observationsOf(counts, periods)
    : totals
        .map((outcome, candidate) => ({ alternative: String(candidate), outcome }))
        .filter(({ outcome }) => outcome.trials > 0);
  const learner = tableLearner(options, {
    // The other columns only describe the rows, unless a belief was chosen to learn from them.
    alternatives: options.belief ? alternativesOf(candidates) : totals.length,
    belief: options.belief ?? { use: periods ? "pooled-regression" : "beta-bernoulli" },
    policy: options.policy ?? { use: "thompson" },
    objective: "cumulative",
    observations,
  });
  passOn(learner.recommend({ draws: 1 }).warnings, candidates.firstRow, caller);
  warnOfPeriods(counts, options.goal, caller);
  const draws = drawsFor(totals.length);
  const chances = learner.chances({ draws });
  const shares = options.policy && policyShares(learner, Math.min(draws, 2000));
  const rows = chances.map(({ alternative, probabilityBest, expectedLoss }, i): Allocation => {
    const { mean, sd } = learner.estimate(alternative);
    const share = shares?.[i] ?? probabilityBest;
    const description = describeRow(candidates, candidates.firstRow[i]!);
    return {
      ...description,
      ...totals[i]!,
      mean,
      sd,
      probabilityBest,
      expectedLoss,
      share,
    };
  });
  const likeliest = rows.reduce((a, b) => (b.probabilityBest > a.probabilityBest ? b : a));
  return {
    suggestions: rows
      .sort((a, b) => b.share - a.share || a.expectedLoss - b.expectedLoss)
      .slice(0, options.batch),
    best: observations.length > 0 ? likeliest : null,
    columns: columnsOf(candidates),
    candidates: totals.length,
    draws,
    method: methodOf(learner),
  };
}
