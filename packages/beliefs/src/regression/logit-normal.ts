import { normalCdf } from "@optilearn/math";

export function sigmoid(score: number): number {
  return 1 / (1 + Math.exp(-score));
}

export interface Moments {
  readonly mean: number;
  readonly variance: number;
}

// The trapezoid rule converges geometrically on both integrands; this step leaves about 1e-10.
const step = 0.65;
const widestNarrow = 4;

/** The mean and variance of the probability whose log-odds are normal with this mean and sd. */
export function probabilityMoments(mean: number, sd: number): Moments {
  if (sd === 0) return { mean: sigmoid(mean), variance: 0 };
  // The smaller of the two probabilities is the one that a double holds accurately.
  const rarer = (sd <= widestNarrow ? overScores : overThresholds)(-Math.abs(mean), sd);
  return mean > 0 ? { mean: 1 - rarer.mean, variance: rarer.variance } : rarer;
}

function overScores(mean: number, sd: number): Moments {
  const width = step / Math.max(1, sd);
  const centre = sigmoid(mean);
  let total = 0;
  let first = 0;
  let second = 0;
  // A rare event owes its moments to the upper tail.
  for (let k = -Math.ceil(7 / width); k * width < 7.5 + 2 * sd; k++) {
    const z = k * width;
    const weight = Math.exp(-0.5 * z * z);
    const excess = sigmoid(mean + sd * z) - centre;
    total += weight;
    first += weight * excess;
    second += weight * excess * excess;
  }
  const shift = first / total;
  return { mean: centre + shift, variance: Math.max(0, second / total - shift * shift) };
}

/** By parts, so that the number of nodes does not grow with the sd. */
function overThresholds(mean: number, sd: number): Moments {
  let first = 0;
  let second = 0;
  for (let k = -56; k <= 40; k++) {
    const p = sigmoid(k * step);
    const mass = step * p * sigmoid(-k * step) * normalCdf((mean - k * step) / sd);
    first += mass;
    second += 2 * p * mass;
  }
  return { mean: first, variance: Math.max(0, second - first * first) };
}
