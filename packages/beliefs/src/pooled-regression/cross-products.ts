/**
 * Weighted sums of the products of a response and some columns, which are all that least squares
 * needs. The response comes first, and the lower triangle is packed by rows, so that a new column
 * only appends to it.
 */
export type CrossProducts = readonly number[];

/** The position of the response. Column j is at j + 1. */
export const response = 0;

export function productOf(sums: CrossProducts, i: number, j: number): number {
  return (i >= j ? sums[(i * (i + 1)) / 2 + j] : sums[(j * (j + 1)) / 2 + i]) ?? 0;
}

/** A copy with room for this many columns. */
export function widened(sums: CrossProducts, columns: number): number[] {
  const wide = new Array<number>(((columns + 1) * (columns + 2)) / 2).fill(0);
  for (let k = 0; k < sums.length; k++) wide[k] = sums[k]!;
  return wide;
}

/** `scatter` is the sum of squares of the responses about their mean. */
export function addRow(
  sums: number[],
  row: readonly number[],
  mean: number,
  weight: number,
  scatter = 0,
): void {
  sums[0]! += weight * mean * mean + scatter;
  for (let i = 0, at = 1; i < row.length; i++) {
    const weighted = weight * row[i]!;
    if (weighted === 0) {
      at += i + 2;
      continue;
    }
    sums[at++]! += weighted * mean;
    for (let j = 0; j <= i; j++) sums[at++]! += weighted * row[j]!;
  }
}

export function residualSquares(sums: CrossProducts, coefficients: readonly number[]): number {
  let squares = productOf(sums, response, response);
  for (const [i, first] of coefficients.entries()) {
    squares -= 2 * first * productOf(sums, i + 1, response);
    for (const [j, second] of coefficients.entries())
      squares += first * second * productOf(sums, i + 1, j + 1);
  }
  return Math.max(0, squares);
}
