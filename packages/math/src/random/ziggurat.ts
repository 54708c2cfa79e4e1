import { millsRatio } from "../special/mills-ratio.js";
import type { Random } from "./stream.js";

const LAYERS = 256;
const TAIL_START = 3.654152885361009;

// Layers of equal area under exp(−x²/2). The lowest is widened to stand for the tail too.
const widths = new Float64Array(LAYERS + 1);
widths[0] = TAIL_START + millsRatio(TAIL_START);
widths[1] = TAIL_START;
const area = widths[0] * bell(TAIL_START);
for (let layer = 1; layer < LAYERS - 1; layer++) {
  widths[layer + 1] = Math.sqrt(-2 * Math.log(area / widths[layer]! + bell(widths[layer]!)));
}
const heights = widths.map(bell);

/** A standard normal. Marsaglia and Tsang, The Ziggurat Method for Generating Random Variables. */
export function drawNormal(random: Random): number {
  for (;;) {
    // The layer and the position take separate bits, or they would be correlated.
    const bits = random.uint32();
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 8) + 0.5) * 2 ** -23 * widths[layer]!;
    if (Math.abs(x) < widths[layer + 1]!) return x;
    if (layer === 0) return Math.sign(x) * drawTail(random);
    if (isUnderCurve(random, layer, x)) return x;
  }
}

function isUnderCurve(random: Random, layer: number, x: number): boolean {
  const floor = heights[layer]!;
  return floor + random.uniform() * (heights[layer + 1]! - floor) < bell(x);
}

function drawTail(random: Random): number {
  for (;;) {
    const excess = -Math.log(random.uniform()) / TAIL_START;
    if (-2 * Math.log(random.uniform()) > excess * excess) return TAIL_START + excess;
  }
}

function bell(x: number): number {
  return Math.exp(-0.5 * x * x);
}
