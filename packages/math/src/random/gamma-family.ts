import { requirePositive } from "../domain.js";
import type { Vector } from "../vector.js";
import type { Random } from "./stream.js";
import { drawNormal } from "./ziggurat.js";

/** An exponential of rate 1. */
export function drawExponential(random: Random): number {
  return -Math.log(random.uniform());
}

/** A gamma of rate 1. At a tiny shape most draws round to 0. */
export function drawGamma(random: Random, shape: number): number {
  requirePositive("shape", shape);
  if (shape >= 1) return drawPeakedGamma(random, shape);
  return drawPeakedGamma(random, shape + 1) * Math.exp(-drawExponential(random) / shape);
}

export function drawBeta(random: Random, a: number, b: number): number {
  requirePositive("shape a", a);
  requirePositive("shape b", b);
  if (a < 1 || b < 1) return drawSpikedBeta(random, a, b);
  const x = drawPeakedGamma(random, a);
  return x / (x + drawPeakedGamma(random, b));
}

/** A standard Student t. A draw beyond the range of a double is infinite. */
export function drawStudentT(random: Random, degrees: number): number {
  if (degrees === Infinity) return drawNormal(random);
  requirePositive("degrees of freedom", degrees);
  const shape = degrees / 2;
  if (shape >= 1) return drawNormal(random) * Math.sqrt(shape / drawPeakedGamma(random, shape));
  const logPrecision = drawScaledLogGamma(random, shape, 1) - Math.log(shape);
  return drawNormal(random) * Math.exp(-0.5 * logPrecision);
}

/** Fills `into` with shares that sum to 1. */
export function drawDirichlet(random: Random, concentration: Vector, into: Float64Array): void {
  const n = concentration.length;
  if (into.length < n) throw new RangeError(`${n} shares do not fit in ${into.length} places.`);
  let least = 1;
  for (let i = 0; i < n; i++) {
    requirePositive("concentration", concentration[i]!);
    least = Math.min(least, concentration[i]!);
  }
  if (least === 1) {
    for (let i = 0; i < n; i++) into[i] = drawPeakedGamma(random, concentration[i]!);
  } else {
    const scale = Math.max(least, 1e-200);
    let largest = -Infinity;
    for (let i = 0; i < n; i++) {
      into[i] = drawScaledLogGamma(random, concentration[i]!, scale);
      largest = Math.max(largest, into[i]!);
    }
    for (let i = 0; i < n; i++) into[i] = Math.exp((into[i]! - largest) / scale);
  }
  let total = 0;
  for (let i = 0; i < n; i++) total += into[i]!;
  for (let i = 0; i < n; i++) into[i]! /= total;
}

function drawSpikedBeta(random: Random, a: number, b: number): number {
  const scale = Math.min(a, b);
  const gap = drawScaledLogGamma(random, b, scale) - drawScaledLogGamma(random, a, scale);
  return 1 / (1 + Math.exp(gap / scale));
}

/** scale · log of a gamma. Near shape 0 the draw underflows, and then even its log overflows. */
function drawScaledLogGamma(random: Random, shape: number, scale: number): number {
  if (shape >= 1) return scale * Math.log(drawPeakedGamma(random, shape));
  const boosted = scale * Math.log(drawPeakedGamma(random, shape + 1));
  return boosted - drawExponential(random) * (scale / shape);
}

/** Marsaglia and Tsang, A Simple Method for Generating Gamma Variables. Needs shape ≥ 1. */
function drawPeakedGamma(random: Random, shape: number): number {
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = drawNormal(random);
    const t = c * z;
    if (t <= -1) continue;
    const u = random.uniform();
    const square = z * z;
    if (u < 1 - 0.0331 * square * square || Math.log(u) < logAcceptance(square, d, t)) {
      return d * (1 + t) * (1 + t) * (1 + t);
    }
  }
}

/** Written in t, since 1 − v + log v with v = (1 + t)³ cancels at a large shape. */
function logAcceptance(square: number, d: number, t: number): number {
  return 0.5 * square + d * (3 * Math.log1p(t) - t * (3 + t * (3 + t)));
}
