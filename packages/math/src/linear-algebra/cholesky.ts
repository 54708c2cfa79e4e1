import { BLOCK, blockProducts } from "./block-products.js";

/**
 * Replaces a symmetric matrix by its lower factor L, with zeros above the diagonal. Reads only the
 * lower triangle. Returns false, with the matrix spoilt, if it is not positive definite.
 */
export function choleskyInPlace(matrix: Float64Array, n: number): boolean {
  for (let top = 0; top < n; top += BLOCK) {
    const bottom = Math.min(top + BLOCK, n);
    for (let left = 0; left <= top; left += BLOCK) {
      const sums = blockProducts(matrix, top, matrix, left, n, 0, left);
      for (let i = top; i < bottom; i++) {
        for (let j = left; j < left + BLOCK && j <= i; j++) {
          let rest = matrix[i * n + j]! - sums[(i - top) * BLOCK + j - left]!;
          for (let k = left; k < j; k++) rest -= matrix[i * n + k]! * matrix[j * n + k]!;
          if (j < i) matrix[i * n + j] = rest / matrix[j * n + j]!;
          else if (rest > 0 && rest < Infinity) matrix[i * n + i] = Math.sqrt(rest);
          else return false;
        }
      }
    }
  }
  for (let i = 0; i < n; i++) matrix.fill(0, i * n + i + 1, (i + 1) * n);
  return true;
}

/** The full, exactly symmetric inverse of L·Lᵀ. */
export function invertFromCholesky(factor: Float64Array, n: number): Float64Array {
  const inverse = invertTransposed(factor, n);
  // U·Uᵀ overwrites U: a block of rows is last read when its own products are taken.
  const rows = new Float64Array(BLOCK * n);
  for (let top = 0; top < n; top += BLOCK) {
    const height = Math.min(BLOCK, n - top);
    for (let left = top; left < n; left += BLOCK) {
      const sums = blockProducts(inverse, top, inverse, left, n, left, n);
      const width = Math.min(BLOCK, n - left);
      for (let r = 0; r < height; r++) {
        for (let c = 0; c < width; c++) rows[r * n + left + c] = sums[r * BLOCK + c]!;
      }
    }
    for (let r = 0; r < height; r++) {
      for (let j = top; j < n; j++) inverse[(top + r) * n + j] = rows[r * n + j]!;
    }
  }
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) inverse[i * n + j] = inverse[j * n + i]!;
  return inverse;
}

/** U = L⁻ᵀ, whose row i solves L·u = eᵢ. */
function invertTransposed(factor: Float64Array, n: number): Float64Array {
  const upper = new Float64Array(n * n);
  for (let top = 0; top < n; top += BLOCK) {
    const bottom = Math.min(top + BLOCK, n);
    for (let left = top; left < n; left += BLOCK) {
      const sums = blockProducts(upper, top, factor, left, n, top, left);
      const right = Math.min(left + BLOCK, n);
      for (let i = top; i < bottom; i++) {
        for (let j = Math.max(left, i); j < right; j++) {
          let rest = (i === j ? 1 : 0) - sums[(i - top) * BLOCK + j - left]!;
          for (let k = left; k < j; k++) rest -= upper[i * n + k]! * factor[j * n + k]!;
          upper[i * n + j] = rest / factor[j * n + j]!;
        }
      }
    }
  }
  return upper;
}
