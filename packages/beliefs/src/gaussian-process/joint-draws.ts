import type { Indices } from "@optilearn/core";
import { drawNormal, type Random } from "@optilearn/math";
import type { Surface } from "./surface.js";

const MOST_EXACT = 512;
const MOST_RANK = 128;
const LEAST_RANK = 4;
const MOST_MULTIPLICATIONS = 2e9;
const NEGLIGIBLE_SHARE = 1e-10;

/**
 * Joint draws of some candidates, from a pivoted Cholesky root of their covariance that is built
 * a column at a time. For a few hundred the root is complete. For more it stops early and the
 * variance left over is drawn independently, so each candidate's own distribution is still exact.
 */
export class JointDraws {
  private readonly among: Int32Array;
  private readonly columns: Float64Array[] = [];
  private readonly leftover: Float64Array;

  constructor(
    private readonly surface: Surface,
    among: Indices,
  ) {
    this.among = Int32Array.from(among);
    const size = among.length;
    const unexplained = Float64Array.from(among, (index) => surface.variances[index]!);
    const negligible = NEGLIGIBLE_SHARE * unexplained.reduce((a, b) => Math.max(a, b), 0);
    const work = size * (surface.predictions.covarianceCost + MOST_RANK / 2);
    const affordable = Math.max(LEAST_RANK, Math.floor(MOST_MULTIPLICATIONS / work));
    const rank = size <= MOST_EXACT ? size : Math.min(MOST_RANK, affordable);
    const covariances = new Float64Array(surface.means.length);
    while (this.columns.length < rank) {
      let pivot = 0;
      for (let k = 1; k < size; k++) if (unexplained[k]! > unexplained[pivot]!) pivot = k;
      if (unexplained[pivot]! <= negligible) break;
      surface.covariances(this.among[pivot]!, this.among, covariances);
      this.addColumn(pivot, covariances, unexplained);
    }
    this.leftover = unexplained.map(Math.sqrt);
  }

  isFor(surface: Surface, among: Indices): boolean {
    if (surface !== this.surface || among.length !== this.among.length) return false;
    for (let k = 0; k < among.length; k++) if (among[k] !== this.among[k]) return false;
    return true;
  }

  /** How far each candidate of `among`, in that order, falls from its mean in one draw. */
  deviations(random: Random): Float64Array {
    const draw = this.leftover.slice();
    for (let k = 0; k < draw.length; k++) draw[k]! *= drawNormal(random);
    for (const column of this.columns) addMultiple(draw, drawNormal(random), column);
    return draw;
  }

  private addColumn(pivot: number, covariances: Float64Array, unexplained: Float64Array): void {
    const column = new Float64Array(this.among.length);
    for (let k = 0; k < column.length; k++) column[k] = covariances[this.among[k]!]!;
    for (const earlier of this.columns) addMultiple(column, -earlier[pivot]!, earlier);
    const deviation = Math.sqrt(unexplained[pivot]!);
    for (let k = 0; k < column.length; k++) {
      // Rounding must not explain more variance than a candidate has.
      const room = Math.sqrt(unexplained[k]!);
      const entry = k === pivot ? room : Math.max(-room, Math.min(column[k]! / deviation, room));
      column[k] = entry;
      unexplained[k] = k === pivot ? 0 : Math.max(0, unexplained[k]! - entry * entry);
    }
    this.columns.push(column);
  }
}

function addMultiple(to: Float64Array, times: number, vector: Float64Array): void {
  for (let k = 0; k < to.length; k++) to[k]! += times * vector[k]!;
}
