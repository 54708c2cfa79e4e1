import type { Backtest } from "../backtest/searches.js";
import type { Method } from "../candidates/method.js";

export function methodText({ belief, policy }: Method): string {
  return `Belief: ${belief}. Policy: ${policy}.`;
}

export function backtestVerdict({ gap, randomGap }: Backtest): string {
  if (gap.standardError === null) return "One run cannot tell the two apart; raise --runs.";
  const lead = randomGap.mean - gap.mean;
  const error = Math.hypot(gap.standardError, randomGap.standardError ?? 0);
  if (Math.abs(lead) <= 2 * error) return "These runs do not tell the two apart.";
  return `The search is ${lead > 0 ? "ahead" : "behind"} by more than two standard errors.`;
}
