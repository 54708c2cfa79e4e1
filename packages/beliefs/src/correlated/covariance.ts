import { limits, OptilearnError, type Setup } from "@optilearn/core";
import { semidefiniteRoot } from "@optilearn/math";

export function checkDenseSize(size: number): void {
  if (size <= limits.denseAlternatives) return;
  throw new OptilearnError(
    "limit-exceeded",
    `${size} alternatives is over the limit of ${limits.denseAlternatives} for a dense covariance. ` +
      'Give them features, and use the "gaussian-process" or "linear" belief.',
  );
}

/** Flattens a symmetric matrix with no negative diagonal entry, or refuses the option. */
export function readSymmetric(
  rows: readonly (readonly number[])[],
  size: number,
  option: string,
  refuse: Setup["refuse"],
): Float64Array {
  if (rows.length !== size) refuse(option, `has ${rows.length} rows; expected ${size}`);
  for (const [i, row] of rows.entries()) {
    if (row.length !== size)
      refuse(`${option}[${i}]`, `has ${row.length} entries; expected ${size}`);
    if (row[i]! < 0) {
      refuse(
        `${option}[${i}][${i}]`,
        `is ${row[i]}; expected a variance of at least 0, as the matrix must be positive semi-definite`,
      );
    }
  }

  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const [lower, upper] = [rows[i]![j]!, rows[j]![i]!];
      if (Math.abs(lower - upper) > 1e-9 * Math.sqrt(rows[i]![i]!) * Math.sqrt(rows[j]![j]!)) {
        refuse(
          `${option}[${i}][${j}]`,
          `is ${lower}, but [${j}][${i}] is ${upper}; expected a symmetric matrix`,
        );
      }
      matrix[i * size + j] = matrix[j * size + i] = (lower + upper) / 2;
    }
  }
  return matrix;
}

/** Flattens the rows of a covariance, or refuses the option that gave them. */
export function readCovariance(
  rows: readonly (readonly number[])[],
  size: number,
  option: string,
  refuse: Setup["refuse"],
): Float64Array {
  const matrix = readSymmetric(rows, size, option, refuse);
  if (!semidefiniteRoot(matrix, size)) {
    refuse(
      option,
      "is not positive semi-definite: some combination would have a negative variance. Weaken the correlations, or add to the diagonal",
    );
  }
  return matrix;
}
