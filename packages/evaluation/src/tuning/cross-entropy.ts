import { drawNormal } from "@optilearn/math";
import { ranked, type Search } from "./search.js";
import { valuesAt } from "./search-space.js";

/** The share of each variance that a generation renews. It is low, as the ranking is noisy. */
const renewal = 0.2;

function weightedMean(
  points: readonly (readonly number[])[],
  weights: readonly number[],
): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return points[0]!.map(
    (_, k) => points.reduce((sum, x, i) => sum + weights[i]! * x[k]!, 0) / total,
  );
}

/**
 * Draws each generation from independent normals, in mirrored pairs, and refits them to its better
 * half, weighted by rank. Spread is measured from the old centre, so that it does not collapse on
 * a slope. A generation shares its runs, and the next has new ones, so no luck is learnt by heart.
 */
export const crossEntropySearch: Search = ({ tuned, candidates, lossOf, random }) => {
  const axes = tuned.flatMap((option) => option.axes);
  const usualSize = 8 + 2 * Math.ceil(2 * Math.log(axes.length));
  const generations = Math.max(1, Math.floor(candidates / usualSize));
  let centre = axes.map(({ start }) => start);
  let variances = axes.map(({ step }) => step ** 2);
  const centres: number[][] = [];
  const champions: number[][] = [];

  for (let round = 0; round < generations; round++) {
    const size = Math.floor((candidates + round) / generations);
    let shift: number[] = [];
    const trials = Array.from({ length: size }, (_, i) => {
      shift = variances.map((v, k) => (i % 2 ? -shift[k]! : Math.sqrt(v) * drawNormal(random)));
      const point = axes.map(({ min, max }, k) =>
        Math.min(max, Math.max(min, centre[k]! + shift[k]!)),
      );
      return { point, loss: lossOf(valuesAt(tuned, point), round) };
    });
    const elite = ranked(trials)
      .slice(0, size >> 1)
      .map(({ point }) => point);
    if (elite.length === 0) continue;
    const weights = elite.map((_, rank) => Math.log((elite.length + 0.5) / (rank + 1)));
    const squares = elite.map((point) => point.map((x, k) => (x - centre[k]!) ** 2));
    variances = weightedMean(squares, weights).map(
      (v, k) => renewal * v + (1 - renewal) * variances[k]!,
    );
    centre = weightedMean(elite, weights);
    centres.push(centre);
    champions.unshift(elite[0]!);
  }
  if (centres.length === 0) return [];
  const late = centres.slice(-Math.ceil(centres.length / 3));
  const average = weightedMean(
    late,
    late.map(() => 1),
  );
  return [average, centre, ...champions].map((point) => valuesAt(tuned, point));
};
