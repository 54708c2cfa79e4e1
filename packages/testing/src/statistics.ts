import { betaCdf } from "@optilearn/math";
import { insist } from "./check.js";

/** A normal estimate strays this many standard errors twice in a thousand million tries. */
const margin = 6;
const smallestTail = 1e-9;

export interface Average {
  readonly mean: number;
  readonly error: number;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function averageOf(sample: readonly number[]): Average {
  const { length } = sample;
  const mean = sample.reduce((sum, x) => sum + x, 0) / length;
  const squares = sample.reduce((sum, x) => sum + (x - mean) ** 2, 0);
  return { mean, error: Math.sqrt(squares / (length - 1) / length) };
}

export function rangeOf(sample: readonly number[]): number {
  return Math.max(...sample) - Math.min(...sample);
}

export function figure(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/**
 * Fails unless `stated` could be the expectation behind the sample. A sample cannot show events
 * rarer than one in its length, so `scale`, the size of such an event, widens the tolerance.
 */
export function insistAverage(
  sample: readonly number[],
  stated: number,
  { what, scale }: { what: string; scale: number },
): void {
  const { mean, error } = averageOf(sample);
  const tolerance = margin * error + (20 * scale) / sample.length + 1e-9 * Math.abs(stated);
  insist(
    Math.abs(mean - stated) <= tolerance && Number.isFinite(stated),
    `${what} is stated as ${figure(stated)}, but ${sample.length} draws give ${figure(mean)} with a standard error of ${figure(error)}.`,
  );
}

/** Whether a probability of `p` could give as many as `hits`, by the exact binomial tail. */
export function couldReach(hits: number, draws: number, p: number): boolean {
  if (hits === 0 || p >= 1) return true;
  return p > 0 && betaCdf(p, hits, draws - hits + 1) > smallestTail;
}

export function insistFrequency(hits: number, draws: number, p: number, what: string): void {
  insist(
    couldReach(hits, draws, p) && couldReach(draws - hits, draws, 1 - p),
    `${what} has a stated probability of ${figure(p)}, but came up ${hits} times in ${draws}.`,
  );
}
