import { ownNoise } from "../pooled/own-noise.js";
import { productOf, residualSquares, response } from "./cross-products.js";
import type { Layout } from "./layout.js";
import type { MixedModel, PriorSds } from "./mixed-model.js";
import { type Block, NormalEquations, type Solution } from "./normal-equations.js";
import { learnSds, medianSds } from "./prior-sds.js";

export interface LinearFit {
  /** Of the responses in units of `noiseSd`. */
  readonly model: MixedModel;
  readonly noiseSd: number;
  /** For the alternatives that are noisier than the rest, by how many times in variance. */
  readonly noiseRatios: ReadonlyMap<number, number>;
}

/** The level and the periods are all but free, so they do not pool and each costs a degree of freedom. */
function sdsAt(signal: number): PriorSds {
  const learnt = Object.entries(medianSds).map(([effect, sd]) => [effect, signal * sd]);
  return {
    ...(Object.fromEntries(learnt) as typeof medianSds),
    intercept: 100 * signal,
    period: 30 * signal,
  };
}

/** How far the effects may stand above the noise. */
const signals = [1, 4, 16, 64, 256, 1024, 4096];

/**
 * Fits real responses by restricted maximum likelihood, with every prior in units of the noise.
 * `fallbackSd` gives the scale while all responses are equal.
 */
export function fitLinear(layout: Layout, blocks: readonly Block[], fallbackSd: number): LinearFit {
  const sumOf = (i: number, j: number): number =>
    blocks.reduce((sum, { sums }) => sum + productOf(sums, i, j), 0);
  const count = sumOf(1, 1);
  const mean = sumOf(1, response) / count;
  const variance = Math.max(0, sumOf(response, response) / count - mean * mean) || fallbackSd ** 2;
  const degrees = Math.max(1, count - new Set(blocks.map(({ period }) => period)).size);
  // A guess at the noise keeps a few outcomes that are fitted exactly from proving that there is none.
  const squaresOf = ({ squares }: Solution): number =>
    squares + variance * (2 / degrees + 1e-9 * count);
  let equations = new NormalEquations(layout, blocks);
  const logLikelihood = (sds: PriorSds): number => {
    const solution = equations.solve(sds);
    // The free effects' priors widen with the signal, which must not count against it.
    const free = (count - degrees) * Math.log(sds.period);
    return (
      free - (solution.logDeterminant + degrees * Math.log(squaresOf(solution) / variance)) / 2
    );
  };

  const scores = signals.map((signal) => logLikelihood(sdsAt(signal)) - Math.log(signal));
  const sds = learnSds(sdsAt(signals[scores.indexOf(Math.max(...scores))]!), layout, logLikelihood);
  const solution = equations.solve(sds);
  const noise = squaresOf(solution) / Math.max(1, degrees - 2);
  const noiseSd = Math.sqrt(noise);
  const noiseRatios = noiseRatiosOf(blocks, solution.model(1), noise);
  equations = new NormalEquations(layout, blocks, (index) => 1 / (noiseRatios.get(index) ?? 1));
  return { model: equations.solve(sds).model(noiseSd), noiseSd, noiseRatios };
}

function noiseRatiosOf(
  blocks: readonly Block[],
  model: MixedModel,
  noise: number,
): Map<number, number> {
  const residuals = new Map<number, [count: number, squares: number]>();
  for (const { index, period, sums } of blocks) {
    const [count, squares] = residuals.get(index) ?? [0, 0];
    const own = residualSquares(sums, model.coefficientsOf(index, period));
    residuals.set(index, [count + productOf(sums, 1, 1), squares + own]);
  }
  const ratios = Array.from(
    residuals,
    ([index, [count, squares]]) => [index, ownNoise(1, squares / noise, count)] as const,
  );
  return new Map(ratios.filter(([, ratio]) => ratio > 1));
}
