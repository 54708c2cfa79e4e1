import { dot } from "@optilearn/math";

/** Gives the value at a point, and writes the gradient there. */
export type Smooth = (point: Float64Array, gradient: Float64Array) => number;

interface Curvature {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly product: number;
}

const MEMORY = 10;
const MOST_STEPS = 60;
const MOST_HALVINGS = 12;
const LONGEST_STEP = 1.5;
const SUFFICIENT_FALL = 1e-4;
// The objective is a log probability, in which far smaller differences decide nothing.
const NEGLIGIBLE_FALL = 1e-2;

/**
 * A local minimum near the origin, of a function whose variables have scales near 1. L-BFGS with
 * backtracking: Nocedal and Wright, Numerical Optimization, section 7.2.
 */
export function descend(objective: Smooth, size: number): Float64Array {
  let point = new Float64Array(size);
  let gradient = new Float64Array(size);
  let value = objective(point, gradient);
  const memory: Curvature[] = [];
  for (let steps = 0, stalls = 0; steps < MOST_STEPS && stalls < 2; steps++) {
    const direction = newtonDirection(gradient, memory);
    const slope = dot(direction, gradient);
    if (!(slope > 0)) break;
    const longest = direction.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    let length = Math.min(1, LONGEST_STEP / longest);
    const next = new Float64Array(size);
    const nextGradient = new Float64Array(size);
    let nextValue: number;
    for (let halvings = 0; ; halvings++, length /= 2) {
      if (halvings > MOST_HALVINGS) return point;
      for (let i = 0; i < size; i++) next[i] = point[i]! - length * direction[i]!;
      nextValue = objective(next, nextGradient);
      if (nextValue <= value - SUFFICIENT_FALL * length * slope) break;
    }
    const step = next.map((x, i) => x - point[i]!);
    const change = nextGradient.map((x, i) => x - gradient[i]!);
    const product = dot(step, change);
    if (product > 0 && memory.push({ step, change, product }) > MEMORY) memory.shift();
    stalls = value - nextValue < NEGLIGIBLE_FALL ? stalls + 1 : 0;
    [point, gradient, value] = [next, nextGradient, nextValue];
  }
  return point;
}

/** The gradient times the inverse Hessian that the remembered steps imply. */
function newtonDirection(gradient: Float64Array, memory: readonly Curvature[]): Float64Array {
  const direction = gradient.slice();
  const add = (times: number, vector: Float64Array): void => {
    for (let i = 0; i < direction.length; i++) direction[i]! += times * vector[i]!;
  };
  const shares = memory.map(() => 0);
  for (let k = memory.length - 1; k >= 0; k--) {
    const { step, change, product } = memory[k]!;
    shares[k] = dot(step, direction) / product;
    add(-shares[k]!, change);
  }
  const latest = memory.at(-1);
  const scale = latest ? latest.product / dot(latest.change, latest.change) : 1;
  for (let i = 0; i < direction.length; i++) direction[i]! *= scale;
  memory.forEach(({ step, change, product }, k) => {
    add(shares[k]! - dot(change, direction) / product, step);
  });
  return direction;
}
