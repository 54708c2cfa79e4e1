import { decode, field } from "@optilearn/core";
import { logNormalCdf } from "@optilearn/math";
import { shiftSd } from "../knowledge-gradient/independent-gain.js";

export interface BudgetSplitOptions {
  /** Experiments in all. */
  readonly budget: number;
  /** The prior's standard deviation, the same for every alternative. 1 unless given. */
  readonly sd?: number | undefined;
  /** 1 unless given. */
  readonly noiseSd?: number | undefined;
  /** The most alternatives that there are to try. */
  readonly alternatives?: number | undefined;
  /** Gives each budget/M experiments (the default), or whole numbers as near to that as can be. */
  readonly split?: "fractional" | "whole" | undefined;
}

export interface BudgetSplit {
  readonly alternatives: number;
  /** How far the best of those tried is expected to lie above the prior mean. */
  readonly value: number;
}

const largestField = 100_000;

const questionField = field.record({
  budget: field.integer({ min: 1 }),
  sd: field.number({ min: 0 }).default(1),
  noiseSd: field.number({ min: 0 }).default(1),
  alternatives: field.integer({ min: 1, max: largestField }).default(largestField),
  split: field.oneOf(...(["fractional", "whole"] as const)).default("fractional"),
});

/** E max of centred normals: `fewer` with an sd of `ratio`, and `more` with an sd of 1. */
function expectedMaximum(fewer: number, ratio: number, more: number): number {
  // The trapezoid rule on x·density, whose error falls exponentially for so smooth a function.
  const step = 1 / 16;
  let sum = 0;
  for (let x = -9; x <= 9; x += step) {
    const [logNarrow, logWide] = [logNormalCdf(x / ratio), logNormalCdf(x)];
    const logCdf = fewer * logNarrow + more * logWide;
    const narrow = (fewer / ratio) * Math.exp(logCdf - logNarrow - (x / ratio) ** 2 / 2);
    sum += x * (narrow + more * Math.exp(logCdf - logWide - (x * x) / 2));
  }
  return (sum * step) / Math.sqrt(2 * Math.PI);
}

/**
 * How many alternatives to spread a budget over, when all look alike and are independent and
 * normal. With more there is more to find, but less is learnt of each. The choice is made among
 * those tried. Powell and Ryzhov, Optimal Learning, section 4.3.4.
 */
export function bestNumberOfAlternatives(
  question: BudgetSplitOptions,
): BudgetSplit & { curve: BudgetSplit[] } {
  const { budget, sd, noiseSd, alternatives, split } = decode(questionField, question, "");
  const shift = (repeats: number): number => shiftSd(sd * sd, noiseSd * noiseSd, repeats);
  const valueOf = (size: number): number => {
    const extra = split === "whole" ? budget % size : 0;
    const each = (budget - extra) / size;
    const widest = shift(extra > 0 ? each + 1 : each);
    if (size === 1 || widest === 0) return 0;
    return widest * expectedMaximum(size - extra, shift(each) / widest, extra);
  };
  const curve = Array.from({ length: Math.min(budget, alternatives) }, (_, k) => ({
    alternatives: k + 1,
    value: valueOf(k + 1),
  }));
  return { ...curve.reduce((best, size) => (size.value > best.value ? size : best)), curve };
}
