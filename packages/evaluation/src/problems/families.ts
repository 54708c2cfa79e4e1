import type { Range } from "@optilearn/core";
import {
  drawBeta,
  drawExponential,
  drawGamma,
  drawNormal,
  drawPoisson,
  type Random,
} from "@optilearn/math";
import { averageOf, extentOf, scaleOf } from "./noisy-values.js";

export type Parameter = "mean" | "sd" | "noiseSd" | "alpha" | "beta" | "shape" | "rate" | "scale";
export type Parameters = Readonly<Record<Parameter, number>>;

/** Outcomes that one number describes, with the conjugate prior of that number. */
export interface Family {
  readonly belief: string;
  /** All the options of the belief. */
  readonly defaults: Partial<Parameters>;
  /** Other defaults, for a belief about fixed values. */
  readonly suitedTo?: (values: readonly number[]) => Partial<Parameters>;
  readonly allows: Range;
  readonly fallsWithOutcomes?: boolean;
  drawValue(prior: Parameters, random: Random): number;
  drawOutcome(value: number, random: Random, noiseSd: number): number;
}

/** A rate of 0 would wait for ever, and a gamma draw of small shape can underflow to it. */
const slowestRate = 1e-90;

const rates = {
  defaults: { shape: 1, rate: 1 },
  suitedTo: (values) => ({ rate: 1 / (averageOf(values) || 1) }),
  drawValue: ({ shape, rate }, random) => drawGamma(random, shape) / rate,
} satisfies Partial<Family>;

export const families = {
  normal: {
    belief: "normal",
    defaults: { mean: 0, sd: 1, noiseSd: 1 },
    suitedTo: scaleOf,
    allows: {},
    drawValue: ({ mean, sd }, random) => mean + sd * drawNormal(random),
    drawOutcome: (value, random, noiseSd) => value + noiseSd * drawNormal(random),
  },
  bernoulli: {
    belief: "beta-bernoulli",
    defaults: { alpha: 1, beta: 1 },
    allows: { min: 0, max: 1 },
    drawValue: ({ alpha, beta }, random) => drawBeta(random, alpha, beta),
    drawOutcome: (value, random) => Number(random.uniform() < value),
  },
  poisson: {
    ...rates,
    belief: "gamma-poisson",
    allows: { min: 0 },
    drawOutcome: (value, random) => drawPoisson(random, value),
  },
  exponential: {
    ...rates,
    belief: "gamma-exponential",
    allows: { above: 0 },
    fallsWithOutcomes: true,
    drawOutcome: (value, random) => drawExponential(random) / Math.max(value, slowestRate),
  },
  uniform: {
    belief: "pareto-uniform",
    defaults: { shape: 3, scale: 1 },
    // The prior rules out every endpoint below its scale.
    suitedTo: (values) => ({ scale: extentOf(values)[0] / 2 }),
    allows: { above: 0 },
    drawValue: ({ shape, scale }, random) => scale * random.uniform() ** (-1 / shape),
    drawOutcome: (value, random) => value * random.uniform(),
  },
} satisfies Record<string, Family>;
