/** Replaces b by the solution of L·x = b. */
export function solveLower(factor: Float64Array, n: number, b: Float64Array): void {
  let i = 0;
  // Four rows at a time share each load of b and keep four sums in flight.
  for (; i + 3 < n; i += 4) {
    const row0 = i * n;
    const row1 = row0 + n;
    const row2 = row1 + n;
    const row3 = row2 + n;
    let x0 = b[i]!;
    let x1 = b[i + 1]!;
    let x2 = b[i + 2]!;
    let x3 = b[i + 3]!;
    for (let k = 0; k < i; k++) {
      const known = b[k]!;
      x0 -= factor[row0 + k]! * known;
      x1 -= factor[row1 + k]! * known;
      x2 -= factor[row2 + k]! * known;
      x3 -= factor[row3 + k]! * known;
    }
    b[i] = x0 /= factor[row0 + i]!;
    b[i + 1] = x1 = (x1 - factor[row1 + i]! * x0) / factor[row1 + i + 1]!;
    x2 -= factor[row2 + i]! * x0 + factor[row2 + i + 1]! * x1;
    b[i + 2] = x2 /= factor[row2 + i + 2]!;
    x3 -= factor[row3 + i]! * x0 + factor[row3 + i + 1]! * x1 + factor[row3 + i + 2]! * x2;
    b[i + 3] = x3 / factor[row3 + i + 3]!;
  }
  for (; i < n; i++) {
    let rest = b[i]!;
    for (let k = 0; k < i; k++) rest -= factor[i * n + k]! * b[k]!;
    b[i] = rest / factor[i * n + i]!;
  }
}

/** Replaces b by the solution of Lᵀ·x = b. */
export function solveLowerTransposed(factor: Float64Array, n: number, b: Float64Array): void {
  for (let i = n - 1; i >= 0; i--) {
    const row = i * n;
    const known = (b[i]! /= factor[row + i]!);
    for (let k = 0; k < i; k++) b[k]! -= factor[row + k]! * known;
  }
}
