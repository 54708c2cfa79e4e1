export const LANES = 4;

/**
 * Solves L·x = b in place for four right-hand sides, interleaved in `lanes`. One pass over the
 * factor serves all four, which matters once it outgrows the cache. No lane affects another.
 */
export function solveLanes(factor: Float64Array, n: number, lanes: Float64Array): void {
  for (let i = 0; i < n; i += 2) {
    const upper = i * n;
    const lower = Math.min(i + 1, n - 1) * n;
    // prettier-ignore
    let u0 = 0, u1 = 0, u2 = 0, u3 = 0, l0 = 0, l1 = 0, l2 = 0, l3 = 0;
    for (let k = 0, at = 0; k < i; k++, at = (at + LANES) | 0) {
      const u = factor[(upper + k) | 0]!;
      const l = factor[(lower + k) | 0]!;
      let x = lanes[at]!;
      u0 += u * x;
      l0 += l * x;
      x = lanes[(at + 1) | 0]!;
      u1 += u * x;
      l1 += l * x;
      x = lanes[(at + 2) | 0]!;
      u2 += u * x;
      l2 += l * x;
      x = lanes[(at + 3) | 0]!;
      u3 += u * x;
      l3 += l * x;
    }
    finishPair(factor, n, lanes, i, 0, u0, l0);
    finishPair(factor, n, lanes, i, 1, u1, l1);
    finishPair(factor, n, lanes, i, 2, u2, l2);
    finishPair(factor, n, lanes, i, 3, u3, l3);
  }
}

function finishPair(
  factor: Float64Array,
  n: number,
  lanes: Float64Array,
  row: number,
  lane: number,
  upperSum: number,
  lowerSum: number,
): void {
  const at = row * LANES + lane;
  const known = (lanes[at] = (lanes[at]! - upperSum) / factor[row * n + row]!);
  if (row + 1 === n) return;
  const below = (row + 1) * n + row;
  lanes[at + LANES] = (lanes[at + LANES]! - lowerSum - factor[below]! * known) / factor[below + 1]!;
}
