import type { Vector } from "../vector.js";

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** matrix −= v·vᵀ. Symmetry stays exact, as both halves subtract the same product. */
export function subtractOuter(matrix: Float64Array, n: number, vector: Vector): void {
  // The copy lets the vector be a row of the matrix, and keeps the loop to one kind of array.
  if (copy.length < n) copy = new Float64Array(n);
  const v = copy;
  for (let i = 0; i < n; i++) v[i] = vector[i]!;
  let i = 0;
  for (; i + 1 < n; i += 2) {
    const first = v[i]!;
    const second = v[i + 1]!;
    for (let j = 0, at = i * n; j < n; j++, at++) {
      const entry = v[j]!;
      matrix[at]! -= first * entry;
      matrix[at + n]! -= second * entry;
    }
  }
  if (i < n) for (let j = 0; j < n; j++) matrix[i * n + j]! -= v[i]! * v[j]!;
}

let copy = new Float64Array(0);

/** Writes matrix · vector for the first `rows` rows of a row-major matrix. */
export function multiplyRows(
  matrix: Float64Array,
  rows: number,
  vector: Float64Array,
  width: number,
  into: Float64Array,
): void {
  let i = 0;
  // Four sums at once, as a single one waits on each addition.
  for (; i + 3 < rows; i += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let j = 0, at = i * width; j < width; j++, at++) {
      const entry = vector[j]!;
      a += matrix[at]! * entry;
      b += matrix[at + width]! * entry;
      c += matrix[at + 2 * width]! * entry;
      d += matrix[at + 3 * width]! * entry;
    }
    into[i] = a;
    into[i + 1] = b;
    into[i + 2] = c;
    into[i + 3] = d;
  }
  for (; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < width; j++) sum += matrix[i * width + j]! * vector[j]!;
    into[i] = sum;
  }
}
