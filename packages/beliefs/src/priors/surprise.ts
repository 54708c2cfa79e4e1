import { normalQuantile, type Random } from "@optilearn/math";

export interface Surprise {
  /** Standard normal if the outcome does come from the predictive distribution. */
  readonly score: number;
  readonly predictiveSd: number;
}

const firstDraws = 200;
const tailDraws = 20_000;

/** Places an outcome among draws from its predictive distribution, with ties broken at random. */
export function surpriseOf(outcome: number, draw: () => number, random: Random): Surprise {
  let [draws, below, ties, mean, scatter] = [0, 0, 0, 0, 0];
  const isUnresolved = (): boolean => Math.min(below + ties, draws - below) < 5;
  while (draws < firstDraws || (draws < tailDraws && isUnresolved())) {
    const value = draw();
    if (value < outcome) below++;
    else if (value === outcome) ties++;
    const gap = value - mean;
    mean += gap / ++draws;
    scatter += gap * (value - mean);
  }
  const rank = (below + random.uniform() * (ties + 1)) / (draws + 1);
  return {
    score: normalQuantile(Math.min(rank, 1 - Number.EPSILON)),
    predictiveSd: Math.sqrt(scatter / (draws - 1)),
  };
}
