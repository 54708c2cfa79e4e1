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
  /** The noise variance of an alternative in a period, over the common one. */
  readonly noiseRatioOf: (place: Omit<Block, "sums">) => number;
  /** Whether a period has had too few outcomes to show its noise. */
  readonly isYoung: (period: string | undefined) => boolean;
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

/** Below this, products of the variance would underflow. */
const leastVariance = 1e-250;

/**
 * Fits real responses by restricted maximum likelihood, with every prior in units of the noise.
 * `fallbackSd` gives the scale while all responses are equal.
 */
export function fitLinear(layout: Layout, blocks: readonly Block[], fallbackSd: number): LinearFit {
  const sumOf = (i: number, j: number): number =>
    blocks.reduce((sum, { sums }) => sum + productOf(sums, i, j), 0);
  const count = sumOf(1, 1);
  const mean = sumOf(1, response) / count;
  const scatter = Math.max(0, sumOf(response, response) / count - mean * mean);
  const variance = Math.max(leastVariance, scatter || fallbackSd ** 2);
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
  const model = solution.model(1);
  const residuals = blocks.map((block) => ({
    ...block,
    count: productOf(block.sums, 1, 1),
    squares: residualSquares(block.sums, model.coefficientsOf(block.index, block.period)) / noise,
  }));
  const ofPeriods = noiseRatiosBy(
    residuals,
    ({ period }) => period,
    () => 1,
  );
  const ofPeriod = (period: string | undefined): number =>
    (layout.hasPeriods && ofPeriods.get(period)) || 1;
  const ofAlternatives = noiseRatiosBy(
    residuals,
    ({ index }) => index,
    ({ period }) => ofPeriod(period),
  );
  const noiseRatioOf: LinearFit["noiseRatioOf"] = ({ index, period }) =>
    ofPeriod(period) * Math.max(1, ofAlternatives.get(index) ?? 1);
  const counts = new Map<string | undefined, number>();
  for (const { period, count: own } of residuals)
    counts.set(period, own + (counts.get(period) ?? 0));
  const isYoung = (period: string | undefined): boolean =>
    layout.hasPeriods && !(counts.get(period)! >= 30);
  equations = new NormalEquations(layout, blocks, (block) => 1 / noiseRatioOf(block));
  return { model: equations.solve(sds).model(noiseSd), noiseSd, noiseRatioOf, isYoung };
}

interface Residuals extends Block {
  readonly count: number;
  /** In units of the common noise. */
  readonly squares: number;
}

/** The noise of each group of blocks, beyond what `explained` accounts for. */
function noiseRatiosBy<Key>(
  residuals: readonly Residuals[],
  keyOf: (block: Block) => Key,
  explained: (block: Block) => number,
): Map<Key, number> {
  const totals = new Map<Key, [count: number, squares: number]>();
  for (const block of residuals) {
    const [count, squares] = totals.get(keyOf(block)) ?? [0, 0];
    totals.set(keyOf(block), [count + block.count, squares + block.squares / explained(block)]);
  }
  return new Map(
    Array.from(totals, ([key, [count, squares]]) => [key, ownNoise(1, squares, count - 1)]),
  );
}
