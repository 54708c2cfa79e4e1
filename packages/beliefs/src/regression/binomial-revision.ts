import { logBeta } from "@optilearn/math";
import type { Marginal } from "../normal-marginal.js";
import { sigmoid } from "./logit-normal.js";

/** The posterior of a score in standard units of its prior, and the chance of the count. */
export interface Revision extends Marginal {
  readonly probability: number;
}

/** How far the log density falls from its peak before the rest is left out. */
const depth = 36;
const mostNodes = 4000;
const mostCases = 64;

function softplus(x: number): number {
  return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
}

/**
 * The exact posterior moments of normal log-odds after a count. The grid is laid around the
 * posterior's own peak, which a large count makes far narrower than any grid for the prior.
 */
export function binomialRevision(prior: Marginal, successes: number, trials: number): Revision {
  const { mean, sd } = prior;
  const failures = trials - successes;
  const logDensity = (z: number): number =>
    -0.5 * z * z - successes * softplus(-mean - sd * z) - failures * softplus(mean + sd * z);
  const { mean: peak, sd: width } = peakOf(prior, successes, failures);
  const top = logDensity(peak);
  const reach = (sign: number): number => {
    let distance = width;
    while (logDensity(peak + sign * distance) > top - depth) distance *= 1.5;
    return distance;
  };
  const [below, above] = [reach(-1), reach(1)];
  const step = Math.max(Math.min(width / 2, 0.4 / sd), (below + above) / mostNodes);

  let total = 0;
  let first = 0;
  let second = 0;
  for (let k = -Math.floor(below / step); k * step <= above; k++) {
    const weight = Math.exp(Math.min(logDensity(peak + k * step) - top, depth));
    total += weight;
    first += weight * k;
    second += weight * k * k;
  }
  const centre = first / total;
  const logWays = -Math.log1p(trials) - logBeta(successes + 1, failures + 1);
  return {
    mean: peak + step * centre,
    sd: Math.min(1, step * Math.sqrt(Math.max(0, second / total - centre * centre))),
    probability: (Math.exp(top + logWays) * total * step) / Math.sqrt(2 * Math.PI),
  };
}

/** The mode and the width there, by Newton's method inside a shrinking bracket. */
function peakOf({ mean, sd }: Marginal, successes: number, failures: number): Marginal {
  let [low, high] = [-sd * failures, sd * successes];
  let [z, width, lastMove] = [0, 1, Infinity];
  for (let round = 0; round < 2000; round++) {
    const [p, q] = [sigmoid(mean + sd * z), sigmoid(-mean - sd * z)];
    const slope = sd * (successes * q - failures * p) - z;
    width = 1 / Math.hypot(1, sd * Math.sqrt((successes + failures) * p * q));
    const move = slope * width * width;
    if (Math.abs(move) < 1e-6 * width) break;
    if (slope > 0) low = z;
    else high = z;
    const isSound = z + move > low && z + move < high && Math.abs(move) < lastMove / 2;
    const next = isSound ? z + move : (low + high) / 2;
    if (next === z) break;
    lastMove = Math.abs(next - z);
    z = next;
  }
  return { mean: z, sd: width };
}

/** What may be learnt from some trials: every likely count, or a grid of them if they are many. */
export function possibleRevisions(prior: Marginal, trials: number): Revision[] {
  const counts = likelyCounts(prior, trials);
  const cases = counts.map((count, k) => {
    const revision = binomialRevision(prior, count, trials);
    const span = ((counts[k + 1] ?? count + 1) - (counts[k - 1] ?? count - 1)) / 2;
    return { ...revision, probability: revision.probability * span };
  });
  const total = cases.reduce((sum, { probability }) => sum + probability, 0);
  return cases.map((one) => ({ ...one, probability: one.probability / total }));
}

function likelyCounts({ mean, sd }: Marginal, trials: number): number[] {
  const edge = (sign: number): number => {
    const p = sigmoid(mean + sign * 6 * sd);
    const count = trials * p + sign * 6 * (1 + Math.sqrt(trials * p * (1 - p)));
    return Math.max(0, Math.min(Math.round(count), trials));
  };
  const [low, high] = trials <= mostCases ? [0, trials] : [edge(-1), edge(1)];
  if (high - low <= mostCases) return Array.from({ length: high - low + 1 }, (_, k) => low + k);
  // Even in log-odds, which takes every count near either end, where each one matters.
  const logOdds = (count: number): number => Math.log((count + 1) / (trials - count + 1));
  const step = (logOdds(high) - logOdds(low)) / mostCases;
  const grid = Array.from({ length: mostCases + 1 }, (_, k) =>
    Math.abs(Math.round((trials + 2) * sigmoid(logOdds(low) + k * step) - 1)),
  );
  return [...new Set(grid)];
}
