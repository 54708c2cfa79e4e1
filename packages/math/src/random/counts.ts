import { refuse, requireProbability } from "../domain.js";
import { drawBeta, drawGamma } from "./gamma-family.js";
import type { Random } from "./stream.js";

// Both samplers jump by an order statistic until the mean is small enough to count up to.
// Devroye, Non-Uniform Random Variate Generation, chapter 10.
const COUNTABLE_MEAN = 24;

export function drawPoisson(random: Random, mean: number): number {
  if (!(mean >= 0 && mean < Infinity)) refuse("mean", "finite and at least 0", mean);
  let count = 0;
  let time = mean;
  while (time > COUNTABLE_MEAN) {
    const arrivals = Math.floor(time);
    const lastArrival = drawGamma(random, arrivals);
    if (lastArrival > time) return count + drawBinomial(random, arrivals - 1, time / lastArrival);
    count += arrivals;
    time -= lastArrival;
  }
  let mass = Math.exp(-time);
  let rest = random.uniform() - mass;
  let k = 0;
  while (rest > 0 && mass > 0) rest -= mass *= time / ++k;
  return count + k;
}

export function drawBinomial(random: Random, trials: number, p: number): number {
  if (!Number.isInteger(trials) || trials < 0) refuse("trials", "a whole number", trials);
  requireProbability(p);
  if (p > 0.5) return trials - drawBinomial(random, trials, 1 - p);
  if (trials * p > COUNTABLE_MEAN) {
    const rank = Math.floor(trials * p);
    const x = drawBeta(random, rank, trials + 1 - rank);
    if (x > p) return drawBinomial(random, rank - 1, p / x);
    return rank + drawBinomial(random, trials - rank, (p - x) / (1 - x));
  }
  const odds = p / (1 - p);
  let mass = Math.exp(trials * Math.log1p(-p));
  let rest = random.uniform() - mass;
  let k = 0;
  while (rest > 0 && mass > 0 && k < trials) rest -= mass *= (odds * (trials - k)) / ++k;
  return k;
}
