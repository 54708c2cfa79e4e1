import { EigenvalueDecomposition, Matrix } from "ml-matrix";

const tolerance = 1e-10;
const mostRounds = 500;

function withoutNegativeEigenvalues(matrix: Matrix): Matrix {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  const root = eigenvectorMatrix.mulRowVector(
    realEigenvalues.map((x) => Math.sqrt(Math.max(x, 0))),
  );
  return root.mmul(root.transpose());
}

/**
 * The correlation matrix nearest to a symmetric matrix with a unit diagonal, in the sum of squares.
 * It is Higham's alternating projections, with Dykstra's correction. Each round is O(n³).
 */
export function nearestCorrelation(rows: readonly (readonly number[])[]): number[][] {
  // The correction only ever touches the diagonal, so this one matrix carries it.
  const corrected = new Matrix(rows);
  let valid = corrected;
  for (let round = 0, gap = Infinity; round < mostRounds && gap > tolerance; round++) {
    valid = withoutNegativeEigenvalues(corrected);
    gap = 0;
    for (const [i, entry] of valid.diag().entries()) {
      corrected.set(i, i, corrected.get(i, i) + 1 - entry);
      gap = Math.max(gap, Math.abs(1 - entry));
    }
  }
  // Scaling makes the diagonal exact and keeps the matrix semi-definite, converged or not.
  const sds = valid.diag().map(Math.sqrt);
  return rows.map((row, i) =>
    row.map((_, j) => (i === j ? 1 : valid.get(i, j) / (sds[i]! * sds[j]!))),
  );
}
