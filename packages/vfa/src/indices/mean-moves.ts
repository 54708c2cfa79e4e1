import { logBeta } from "@optilearn/math";

/**
 * A quadrature rule for one stage. A lead x, in units of the estimated noise, becomes
 * `keeps[j] · x + shifts[j]`. The weights include the change of unit.
 */
export interface Moves {
  readonly weights: number[];
  readonly keeps: number[];
  readonly shifts: number[];
}

const negligible = 1e-10;

/** With known noise the mean moves by a normal amount. `step` is in standard deviations. */
export function normalMoves(sd: number, step: number): Moves {
  const moves: Moves = { weights: [], keeps: [], shifts: [] };
  const reach = Math.ceil((step < 0.25 ? 9 : 6) / step);
  for (let j = -reach; j <= reach; j++) {
    moves.weights.push((step * Math.exp(-0.5 * (j * step) ** 2)) / Math.sqrt(2 * Math.PI));
    moves.keeps.push(1);
    moves.shifts.push(sd * j * step);
  }
  return moves;
}

/**
 * With unknown noise it moves by `scale` times a Student variable √(2·shape)·sinh u, and the
 * estimate of the noise grows by cosh u. The scatter within a stage of several pulls is taken at
 * its expectation.
 */
export function studentMoves(scale: number, shape: number, pulls: number, step: number): Moves {
  const logNorm = logBeta(shape, 0.5);
  const growth =
    Math.sqrt(shape / (shape + pulls / 2)) *
    Math.exp(logNorm - logBeta(shape + (pulls - 1) / 2, 0.5));
  const width = step / Math.sqrt(2 * shape + 1);
  const peak = growth * width * Math.exp(-logNorm);
  const furthest = (scale * Math.sqrt(2 * shape)) / growth;
  const moves: Moves = { weights: [peak], keeps: [1 / growth], shifts: [0] };
  const addPair = (weight: number, keep: number, shift: number): void => {
    moves.weights.push(weight, weight);
    moves.keeps.push(keep, keep);
    moves.shifts.push(shift, -shift);
  };

  let left = growth * Math.exp(logBeta(shape - 0.5, 0.5) - logNorm) - peak;
  for (let u = width; u < 40; u += width) {
    const height = Math.cosh(u) ** (1 - 2 * shape);
    if (height < negligible) return moves;
    addPair(peak * height, 1 / (growth * Math.cosh(u)), furthest * Math.tanh(u));
    left -= 2 * peak * height;
  }
  // Near shape 1/2 most weight lies on outcomes so far out that they all lead to the same state.
  addPair(left / 2, 0, furthest);
  return moves;
}
