import type { ValueCurve } from "./value-curve.js";

/**
 * The probability that each of some independent values is the highest.
 *
 * It sweeps down from the top, in steps as fine as the finest curve there. The highest value falls
 * in a step with the change in the product of the curves, and that is shared in proportion to each
 * curve's relative change. O(n) a step, and some dozens of steps.
 */
export function chancesOfBest(curves: readonly ValueCurve[]): number[] {
  const chances = curves.map(() => 0);
  const levels = curves.map(() => 1);
  const shares = curves.map(() => 0);
  /** For each curve, the knot at or below the sweep. */
  const cursors = curves.map(({ knots }) => knots.length - 2);
  const tops = curves.map(({ knots }) => knots[knots.length - 1]!);
  let next = tops.reduce((a, b) => Math.max(a, b));

  for (let allBelow = 1; allBelow > 1e-9;) {
    const x = next;
    next = -Infinity;
    let product = 1;
    let total = 0;
    for (let i = 0; i < curves.length; i++) {
      const { knots, levels: heights } = curves[i]!;
      let k = cursors[i]!;
      while (k > 0 && knots[k]! >= x) k--;
      cursors[i] = k;
      const width = knots[k + 1]! - knots[k]!;
      // A narrow curve that lies ahead is entered by one step of its own.
      const wanted = Math.min(x, tops[i]!) - width;
      if (wanted > next) next = wanted;
      if (x >= tops[i]!) continue;
      const part = Math.max(0, (x - knots[k]!) / width);
      const level = heights[k]! + part * (heights[k + 1]! - heights[k]!);
      total += shares[i] = Math.max(0, levels[i]! - level) / (levels[i]! + level);
      product *= levels[i] = level;
    }
    if (total === 0) continue;
    const mass = Math.max(0, allBelow - product) / total;
    for (let i = 0; i < curves.length; i++) chances[i]! += mass * shares[i]!;
    allBelow = product;
  }
  return chances;
}
