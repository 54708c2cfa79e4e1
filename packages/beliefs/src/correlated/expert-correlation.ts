import type { Setup } from "@optilearn/core";
import { semidefiniteRoot, smallestEigenvalue, type Vector } from "@optilearn/math";
import { readSymmetric } from "./covariance.js";
import { nearestCorrelation } from "./nearest-correlation.js";

/** Correlations that were judged pair by pair often cannot all hold at once. */
export function expertCovariance(
  { correlation, repair }: { correlation: readonly (readonly number[])[]; repair: boolean },
  sds: Vector,
  refuse: Setup["refuse"],
): Float64Array {
  const option = "covariance.correlation";
  const size = sds.length;
  for (const [i, row] of correlation.entries()) {
    if (i < row.length && Math.abs(row[i]! - 1) > 1e-9) {
      refuse(`${option}[${i}][${i}]`, `is ${row[i]}; expected 1`);
    }
  }
  let matrix = readSymmetric(correlation, size, option, refuse);
  if (!semidefiniteRoot(matrix, size)) {
    if (!repair) {
      const smallest = smallestEigenvalue(correlation).toPrecision(3);
      refuse(
        option,
        `is not positive semi-definite: its smallest eigenvalue is ${smallest}, so these correlations cannot all hold. Weaken them, or set repair to true for the nearest valid matrix`,
      );
    }
    matrix = Float64Array.from(nearestCorrelation(correlation).flat());
  }
  return matrix.map((entry, k) => entry * (sds[Math.floor(k / size)]! * sds[k % size]!));
}
