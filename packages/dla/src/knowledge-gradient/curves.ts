import {
  betaPosterior,
  normalGammaPosterior,
  normalPosterior,
  type Situation,
  spread,
} from "@optilearn/core";
import { log1mExp, logBetaCdf, type Random } from "@optilearn/math";
import type { Curve } from "./best-average.js";
import { gainIn, type GainMethod, type Route } from "./gain.js";
import { Rivals } from "./rivals.js";

/** The most repeats that are valued, by how the work of one gain grows with them. */
const reach = {
  closedForm: 2 ** 50,
  betaBinomial: 2 ** 24,
  budgeted: 10_000,
  unbudgeted: 256,
  sampled: 32,
};

/** A bound on log E(c − p)⁺ for p ~ Beta(a, b), within rounding of the value itself. */
function logBetaShortfall(a: number, b: number, c: number): number {
  if (c <= 0) return -Infinity;
  const whole = Math.log(c) + logBetaCdf(c, a, b);
  const part = Math.log(a / (a + b)) + logBetaCdf(c, a + 1, b);
  // The margin covers the cancellation between the two.
  return whole + log1mExp(Math.min(0, part - whole) - 1e-12 * (a + b + 1));
}

/** A bound on what it would gain to learn an independent alternative's true value. */
function logPerfectInformation({ belief }: Situation, index: number, rival: number): number {
  const mean = belief.means[index]!;
  if (belief.has(betaPosterior)) {
    const { alpha, beta, offset } = belief.use(betaPosterior).betaParameters(index);
    return mean > rival
      ? logBetaShortfall(alpha, beta, rival - offset)
      : logBetaShortfall(beta, alpha, 1 + offset - rival);
  }
  const variance = belief.has(spread) ? belief.use(spread).variances[index]! : Infinity;
  if (variance === Infinity || variance === 0) return Math.log(variance);
  // The most that any distribution with this variance can put past the gap.
  const gap = Math.abs(mean - rival);
  return Math.log(variance / (2 * (Math.sqrt(variance + gap * gap) + gap)));
}

function reachOf({ belief, remaining }: Situation, route: Route): number {
  if (route === "sampled") return reach.sampled;
  if (route === "correlated") return reach.closedForm;
  if (route === "independent") {
    if (belief.has(normalPosterior) || belief.has(normalGammaPosterior)) return reach.closedForm;
    if (belief.has(betaPosterior)) return reach.betaBinomial;
  }
  return remaining === Infinity ? reach.unbudgeted : reach.budgeted;
}

/** Each alternative's gain as a function of its repeats, up to the remaining budget. */
export function curvesIn(
  situation: Situation,
  random: Random,
  method: GainMethod,
): (index: number) => Curve {
  const { belief, active, remaining } = situation;
  const logGain = gainIn(situation, random, method);
  const furthest = reachOf(situation, method.route);
  const horizon = Math.min(remaining, furthest);
  const isSmooth = furthest === reach.closedForm;
  const rivals = new Rivals(belief.means, active);
  const ceiling = (index: number): number => {
    if (horizon < 1 || active.length === 1) return -Infinity;
    if (isSmooth) return logGain(index, horizon);
    if (method.route !== "independent") return Infinity;
    return logPerfectInformation(situation, index, rivals.of(index));
  };
  return (index) => ({
    logGain: (repeats) => logGain(index, repeats),
    horizon,
    logCeiling: ceiling(index),
    isSmooth,
  });
}
