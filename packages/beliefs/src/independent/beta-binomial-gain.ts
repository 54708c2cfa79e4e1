import { limits, OptilearnError } from "@optilearn/core";
import { logBeta } from "@optilearn/math";

/** log of a(a + 1)…(a + k − 1)/k!, without the cancellation of log-gammas at large a. */
function logMultichoose(a: number, k: number): number {
  return k === 0 ? 0 : -Math.log(k) - logBeta(a, k);
}

function tooManyCounts(repeats: number): OptilearnError {
  return new OptilearnError(
    "limit-exceeded",
    `The gain of ${repeats} repeats is a sum over more than ${limits.states} states. Use fewer repeats.`,
  );
}

/**
 * The log gain of a Beta(alpha, beta) mean against a threshold after `repeats` trials: the sum,
 * over the counts that carry the mean across it, of their chance times the distance past it.
 */
export function logBetaBinomialGain(
  alpha: number,
  beta: number,
  threshold: number,
  repeats: number,
): number {
  const total = alpha + beta;
  const mustRise = alpha / total <= threshold;
  // k counts the outcomes that move the mean towards the threshold. Each next mean is a single
  // division, so one that equals a rival's mean as a fraction gains exactly nothing.
  const [towards, away] = mustRise ? [alpha, beta] : [beta, alpha];
  const excess = (k: number): number =>
    mustRise
      ? (alpha + k) / (total + repeats) - threshold
      : threshold - (alpha + (repeats - k)) / (total + repeats);
  if (!(excess(repeats) > 0)) return -Infinity;
  if (repeats === 1) return Math.log(towards / total) + Math.log(excess(1));

  // The sum below runs over a few standard deviations of the count, or to its end.
  const sd = Math.sqrt((repeats * alpha * beta * (total + repeats)) / (total + 1)) / total;
  if ((away >= 1 ? sd : repeats) > limits.states) throw tooManyCounts(repeats);

  let first = Math.max(0, Math.floor(-excess(0) * (total + repeats)) - 1);
  while (excess(first) <= 0) first++;
  const logFirst =
    logMultichoose(towards, first) +
    logMultichoose(away, repeats - first) -
    logMultichoose(total, repeats);

  let sum = 0;
  for (let k = first, chance = 1; k <= repeats; k++) {
    sum += chance * excess(k);
    const ratio = ((repeats - k) * (towards + k)) / ((k + 1) * (away + (repeats - k - 1)));
    chance *= ratio;
    // With away ≥ 1 the chances, once falling, fall for good.
    if (away >= 1 && ratio < 1 && chance * (repeats - k) < 1e-17 * sum) break;
  }
  return logFirst + Math.log(sum);
}
