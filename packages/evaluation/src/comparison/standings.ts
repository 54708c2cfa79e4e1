import { figureOf, pairedDifference, summarise } from "../statistics/figures.js";
import type { Match } from "./plan.js";
import type { Figure, PolicyResult, ProblemResult, Timing } from "./results.js";
import { mostShares, type Scorecard, usualWarnings } from "./scorecard.js";
import { verdictOf } from "./verdict.js";

function figuresOf({ metrics }: Match, card: Scorecard, timings: boolean): Record<string, Figure> {
  return Object.fromEntries(
    metrics.flatMap(({ name, quantile, isTiming = false }, m) =>
      isTiming === timings ? [[name, summarise(card.figures[m]!, quantile)]] : [],
    ),
  );
}

/** Ranks a problem's policies. `cards` are in the order of its entrants. */
export function resultOf(match: Match, cards: readonly Scorecard[], runs: number): ProblemResult {
  const { name, goal, objective, budget, checkpoints, ids = [] } = match;
  const first = match.metrics[0]!;
  const rows = cards.map((card, k) => {
    const figures = figuresOf(match, card, false);
    const mean = card.failedRuns > 0 ? null : figures[first.name]!.mean;
    const loss = mean === null ? Infinity : first.better === "lower" ? mean : -mean;
    return { entrant: match.entrants[k]!, card, figures, loss };
  });
  rows.sort((a, b) => a.loss - b.loss || 0);
  const leader = rows[0]!.loss < Infinity ? rows[0] : undefined;

  const policies = rows.map((row): PolicyResult => {
    const { entrant, card, figures } = row;
    const share = (pulls: number): number => pulls / Math.max(1, card.totalPulls);
    const isRival = leader && row !== leader && row.loss < Infinity;
    return {
      name: entrant.name,
      policy: entrant.policy,
      belief: entrant.belief,
      figures,
      versusLeader: isRival
        ? pairedDifference(card.figures[0]!, leader.card.figures[0]!, first.quantile)
        : null,
      curve: card.curve.map(figureOf),
      shares: card.pulls.map(share),
      sharesByRank: card.pullsByRank.map(share),
      failedRuns: card.failedRuns,
      firstFailure: card.firstFailure,
      warnings: usualWarnings(card),
    };
  });
  return {
    name,
    goal,
    objective,
    budget,
    runs,
    metrics: match.metrics.filter((m) => !m.isTiming).map(({ name, better }) => ({ name, better })),
    verdict: verdictOf(policies, leader !== undefined, first.name, runs),
    leader: leader?.entrant.name ?? null,
    policies,
    checkpoints,
    alternatives: ids.length > mostShares ? [] : ids,
  };
}

export function timingsOf(match: Match, cards: readonly Scorecard[]): Timing[] {
  return cards.map((card, k) => ({
    problem: match.name,
    policy: match.entrants[k]!.name,
    seconds: card.seconds,
    figures: figuresOf(match, card, true),
  }));
}
