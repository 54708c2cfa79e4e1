import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import { refuse } from "../domain.js";
import { dot } from "./products.js";

type Rows = readonly (readonly number[])[];

/** The w that minimises |rows·w − targets|² + ridge·|w|², and the shortest if several do. */
export function leastSquares(rows: Rows, targets: readonly number[], ridge = 0): number[] {
  if (targets.length !== rows.length) {
    refuse("number of targets", `${rows.length}, one for each row`, targets.length);
  }
  if (!(ridge >= 0)) refuse("ridge", "at least 0", ridge);
  const design = finiteMatrix(rows);
  if (design.isEmpty()) return [];
  const svd = new SingularValueDecomposition(design, { autoTranspose: true });
  const cutoff = Number.EPSILON * Math.max(design.rows, design.columns) * svd.norm2;
  const weights = new Array<number>(design.columns).fill(0);
  svd.diagonal.forEach((singular, k) => {
    if (singular <= cutoff) return;
    const along =
      dot(svd.leftSingularVectors.getColumn(k), targets) / (singular + ridge / singular);
    for (let j = 0; j < weights.length; j++)
      weights[j]! += along * svd.rightSingularVectors.get(j, k);
  });
  return weights;
}

/** The smallest eigenvalue of a matrix that is symmetric but for rounding. */
export function smallestEigenvalue(rows: Rows): number {
  const matrix = finiteMatrix(rows);
  if (!matrix.isSquare()) refuse("number of columns", `${matrix.rows}`, matrix.columns);
  const symmetric = Matrix.add(matrix, matrix.transpose()).div(2);
  return Math.min(
    ...new EigenvalueDecomposition(symmetric, { assumeSymmetric: true }).realEigenvalues,
  );
}

/** The iterations of ml-matrix need not end on NaN. */
function finiteMatrix(rows: Rows): Matrix {
  rows.forEach((row, i) => {
    const j = row.findIndex((entry) => !Number.isFinite(entry));
    if (j >= 0) refuse(`entry in row ${i}, column ${j}`, "finite", row[j]!);
  });
  return new Matrix(rows);
}
