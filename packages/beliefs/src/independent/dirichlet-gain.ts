import { logAddExp } from "@optilearn/math";
import { logBetaGain } from "./beta-gain.js";
import type { DirichletValue } from "./dirichlet-value.js";

// The steps that each exact route may take.
const ENUMERATION_LIMIT = 100_000;
const LATTICE_LIMIT = 2_000_000;
// The lattice holds plain chances, which lose their digits below this.
const LEAST_LATTICE_GAIN = 1e-280;

/** How far past the threshold the mean ends, given the sum of the new outcomes. */
type Excess = (sum: number) => number;

/**
 * The log gain of a Dirichlet's expected value after `repeats` outcomes. It is exact while the
 * counts can be listed or their sum followed on a lattice, and beyond that it is approximate.
 */
export function logDirichletGain(
  belief: DirichletValue,
  threshold: number,
  repeats: number,
): number {
  const { total, weightedSum, mean, low, high, values } = belief;
  const side = mean <= threshold ? 1 : -1;
  // A single division, so that a next mean that equals a rival's as a fraction gains nothing.
  const excess: Excess = (sum) => side * ((weightedSum + sum) / (total + repeats) - threshold);
  const [atLow, atHigh] = [excess(repeats * low), excess(repeats * high)];
  if (!(Math.max(atLow, atHigh) > 0)) return -Infinity;

  let cases = 1;
  for (let k = 1; k < values.length; k++) cases *= (repeats + k) / k;
  const spacing = latticeSpacing(belief);
  const latticeSteps = (values.length * repeats * repeats * (high - low)) / spacing / 2;
  // The enumeration takes logs, which makes each of its steps the dearer.
  if (latticeSteps <= Math.min(LATTICE_LIMIT, (cases * LATTICE_LIMIT) / ENUMERATION_LIMIT)) {
    const gain = latticeGain(belief, spacing, excess, repeats);
    if (gain > LEAST_LATTICE_GAIN) return Math.log(gain);
  }
  if (cases <= ENUMERATION_LIMIT || repeats === 1)
    return logEnumeratedGain(belief, excess, repeats);
  return logFittedGain(belief, side, Math.max(atLow, atHigh), repeats);
}

/**
 * Stands in for the next mean a beta with its mean, variance and skew, and with its limit on the
 * threshold's side. `reach` is how far past the threshold that limit lies.
 */
function logFittedGain(
  belief: DirichletValue,
  side: number,
  reach: number,
  repeats: number,
): number {
  const { concentration, values, total, mean } = belief;
  const moment = (power: number): number =>
    values.reduce((sum, v, k) => sum + concentration[k]! * (side * (v - mean)) ** power, 0);
  const weight = repeats / (total + repeats);
  const variance = weight * belief.variance;
  const lean = ((moment(3) / moment(2)) * (1 + weight)) / (2 * (total + 2));
  const ahead = weight * (side === 1 ? belief.high - mean : mean - belief.low);
  // A skew that no such beta has gets the nearest, that of a far end almost at infinity.
  const behind = (ahead - lean) / Math.max(1e-6, 1 + (lean * ahead) / variance);
  const width = ahead + behind;
  const size = Math.max(Number.EPSILON, (ahead * behind) / variance - 1);
  const [a, b] = [(size * ahead) / width, (size * behind) / width];
  return Math.log(width) + logBetaGain(a, b, reach / width, 1 - reach / width);
}

/** The largest step that divides every gap between values: tiny if there is none. */
function latticeSpacing({ values, low, high }: DirichletValue): number {
  const tolerance = 1e-12 * (high - low);
  let spacing = high - low;
  for (const value of values) {
    let rest = value - low;
    while (rest > tolerance) {
      [spacing, rest] = [rest, Math.abs(spacing - rest * Math.round(spacing / rest))];
    }
  }
  return spacing;
}

/**
 * Follows Pólya's urn by the sum alone. By exchangeability, the expected count of a category at a
 * sum is n times the chance of reaching that sum with that category last.
 */
function latticeGain(
  { concentration, values, total, low, high }: DirichletValue,
  spacing: number,
  excess: Excess,
  repeats: number,
): number {
  const span = Math.round((high - low) / spacing);
  const jumps = values.map((value) => Math.round((value - low) / spacing));
  const endingIn = Array.from(values, () => new Float64Array(span * repeats + 1));
  let chances = Float64Array.of(1);
  for (let n = 0; n < repeats; n++) {
    const next = new Float64Array(chances.length + span);
    for (const [k, ending] of endingIn.entries()) {
      const jump = jumps[k]! | 0;
      const [prior, drawn] = [concentration[k]! / (total + n), n / (total + n)];
      for (let s = chances.length - 1; s >= 0; s--) {
        next[s + jump]! += ending[s + jump] = prior * chances[s]! + drawn * ending[s]!;
      }
      ending.fill(0, 0, jump);
    }
    chances = next;
  }
  const sumAt = (s: number): number => repeats * low + (s * (high - low)) / span;
  return chances.reduce((gain, chance, s) => gain + chance * Math.max(0, excess(sumAt(s))), 0);
}

/** log of a(a + 1)…(a + n − 1)/n!, for each n up to `most`. */
function logMultichooses(a: number, most: number): Float64Array {
  const table = new Float64Array(most + 1);
  for (let n = 0; n < most; n++) table[n + 1] = table[n]! + Math.log((a + n) / (n + 1));
  return table;
}

function logEnumeratedGain(
  { concentration, values, total }: DirichletValue,
  excess: Excess,
  repeats: number,
): number {
  const logWays = Array.from(concentration, (a) => logMultichooses(a, repeats));
  let logSum = -Infinity;
  // Shares `left` outcomes among the categories from `first` on.
  const visit = (first: number, left: number, sum: number, logWeight: number): void => {
    for (let k = first; k < values.length; k++) {
      const past = excess(sum + left * values[k]!);
      if (past > 0) logSum = logAddExp(logSum, logWeight + logWays[k]![left]! + Math.log(past));
      for (let n = 1; n < left && k + 1 < values.length; n++) {
        visit(k + 1, left - n, sum + n * values[k]!, logWeight + logWays[k]![n]!);
      }
    }
  };
  visit(0, repeats, 0, 0);
  return logSum - logMultichooses(total, repeats)[repeats]!;
}
