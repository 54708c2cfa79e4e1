// Expectation propagation for logistic regression. Each cell's likelihood is replaced by a normal
// site, chosen so that the posterior of its score has the moments that the true likelihood gives.
import { choleskyInPlace, dot, solveLower } from "@optilearn/math";
import type { Marginal } from "../normal-marginal.js";
import { binomialRevision } from "./binomial-revision.js";
import { Coefficients } from "./coefficients.js";
import { sigmoid } from "./logit-normal.js";
import type { SparseRow } from "./regression.js";

/** The factor exp(shift · score − precision · score² / 2). */
export interface Site {
  readonly precision: number;
  readonly shift: number;
}

export interface Counts {
  readonly successes: number;
  readonly trials: number;
}

/** A cell's score as its own counts should leave it, and the site that does so. */
export function matchMoments(now: Marginal, site: Site, counts: Counts): Site & Marginal {
  const variance = now.sd * now.sd;
  // The share of the precision that is not the site's. Rounding takes it all at vast features.
  const others = Math.max(1e-9, 1 - site.precision * variance);
  const cavity = {
    mean: now.mean + (variance / others) * (site.precision * now.mean - site.shift),
    sd: now.sd / Math.sqrt(others),
  };
  const revision = binomialRevision(cavity, counts.successes, counts.trials);
  const mean = cavity.mean + cavity.sd * revision.mean;
  const sd = cavity.sd * revision.sd;
  const precision = (1 - revision.sd * revision.sd) / (sd * sd);
  return { mean, sd, precision, shift: precision * mean + revision.mean / cavity.sd };
}

/** A score this well known moves so little under its own counts that a Taylor series will do. */
function nextSite(now: Marginal, site: Site, counts: Counts): Site {
  const variance = now.sd * now.sd;
  if (counts.trials * variance > 0.05) return matchMoments(now, site, counts);
  const p = sigmoid(now.mean);
  const precision = counts.trials * p * (1 - p);
  const expected = counts.trials * p + (precision * (1 - 2 * p) * variance) / 2;
  return { precision, shift: precision * now.mean + counts.successes - expected };
}

export function marginalOf(
  { mean, root, size }: Coefficients,
  { positions, values }: SparseRow,
): Marginal {
  let [score, variance] = [0, 0];
  for (let k = 0; k < positions.length; k++) score += values[k]! * mean[positions[k]!]!;
  for (let j = 0; j < size; j++) {
    let loading = 0;
    for (let k = 0; k < positions.length; k++)
      loading += values[k]! * root[positions[k]! * size + j]!;
    variance += loading * loading;
  }
  return { mean: score, sd: Math.sqrt(variance) };
}

/** leftᵀ · right, quickly where `left` is sparse. */
function transposedProduct(left: Float64Array, right: Float64Array, size: number): Float64Array {
  const product = new Float64Array(size * size);
  for (let k = 0; k < size; k++) {
    for (let i = 0; i < size; i++) {
      const entry = left[k * size + i]!;
      if (entry === 0) continue;
      for (let j = 0; j < size; j++) product[i * size + j]! += entry * right[k * size + j]!;
    }
  }
  return product;
}

/** The prior times the sites. Undefined if the features are too vast for the digits of a double. */
export function posteriorOf(
  prior: Coefficients,
  rows: readonly SparseRow[],
  sites: readonly Site[],
): Coefficients | undefined {
  const { size } = prior;
  const information = new Float64Array(size * size);
  const pull = new Float64Array(size);
  for (const [c, { positions, values }] of rows.entries()) {
    const { precision, shift } = sites[c]!;
    let score = 0;
    for (let k = 0; k < positions.length; k++) score += values[k]! * prior.mean[positions[k]!]!;
    for (let k = 0; k < positions.length; k++) {
      pull[positions[k]!]! += values[k]! * (shift - precision * score);
      for (let l = 0; l < positions.length; l++) {
        information[positions[k]! * size + positions[l]!]! += precision * values[k]! * values[l]!;
      }
    }
  }
  // In the prior's standard units, where a singular prior is no trouble.
  const factor = transposedProduct(
    prior.root,
    transposedProduct(information, prior.root, size),
    size,
  );
  for (let i = 0; i < size; i++) factor[i * size + i]!++;
  if (!choleskyInPlace(factor, size)) return undefined;
  const root = prior.root.slice();
  const step = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const row = root.subarray(i * size, (i + 1) * size);
    solveLower(factor, size, row);
    for (let j = 0; j < size; j++) step[j]! += row[j]! * pull[i]!;
  }
  const mean = prior.mean.map(
    (start, i) => start + dot(root.subarray(i * size, (i + 1) * size), step),
  );
  return mean.every(Number.isFinite) ? new Coefficients(mean, root) : undefined;
}

export interface Approximation {
  readonly posterior: Coefficients;
  readonly sites: readonly Site[];
}

const mostRounds = 40;
/** In a score's own sds. */
const tolerance = 0.02;

/** Revises all sites together until they agree. The result does not depend on the outcomes' order. */
export function propagate(
  prior: Coefficients,
  rows: readonly SparseRow[],
  counts: readonly Counts[],
  start: Approximation,
): Approximation | undefined {
  let current = start;
  let marginals = rows.map((row) => marginalOf(start.posterior, row));
  let wanted: Site[] | undefined;
  let [share, lastMove] = [1, Infinity];
  for (let round = 0; round < mostRounds; round++) {
    const { sites: before } = current;
    wanted ??= before.map((site, c) =>
      marginals[c]!.sd > 0 ? nextSite(marginals[c]!, site, counts[c]!) : site,
    );
    const sites = wanted.map(({ precision, shift }, c) => ({
      precision: before[c]!.precision + share * (precision - before[c]!.precision),
      shift: before[c]!.shift + share * (shift - before[c]!.shift),
    }));
    const posterior = posteriorOf(prior, rows, sites);
    if (!posterior) return undefined;
    const next = rows.map((row) => marginalOf(posterior, row));
    let [move, leap] = [0, 0];
    for (const [c, { mean, sd }] of marginals.entries()) {
      const change = Math.abs(next[c]!.mean - mean) + Math.abs(next[c]!.sd - sd);
      if (sd > 0) move = Math.max(move, change / sd / share);
      leap = Math.max(leap, change / (1 + sd));
    }
    // Like Newton's method, it overshoots where the curvature changes within a step.
    if (leap > 1) {
      share /= 2 * leap;
      continue;
    }
    [current, marginals, wanted] = [{ posterior, sites }, next, undefined];
    if (move < tolerance) return current;
    share = move < lastMove ? Math.min(1, 1.5 * share) : share / 2;
    lastMove = move;
  }
  return undefined;
}
