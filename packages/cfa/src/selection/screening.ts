import { type OutcomeSeries, RunningSum } from "./outcome-series.js";

export interface Guarantee {
  readonly delta: number;
  readonly alpha: number;
  readonly firstStage: number;
}

/** Kim and Nelson's rounds of elimination among a fixed field, as far as its outcomes reach. */
export class Screening {
  /** Places in the field of those still in contention, ascending. */
  #standing: number[];
  readonly #sums: RunningSum[];
  /** For each pair, the lead in summed rewards that would eliminate at round 0. */
  #margins: Float64Array[] = [];
  round = 0;

  constructor(
    readonly field: readonly number[],
    private readonly series: readonly OutcomeSeries[],
    private readonly guarantee: Guarantee,
  ) {
    this.#standing = field.map((_, place) => place);
    this.#sums = series.map((one) => new RunningSum(one));
  }

  /** Plays every round that is complete, and returns the positions still in contention. */
  contenders(): number[] {
    while (this.#standing.length > 1) {
      const stride = this.#stride();
      if (stride === 0) break;
      if (this.round === 0) this.#setMargins();
      for (const place of this.#standing) this.#sums[place]!.advance(stride);
      this.round += stride;
      this.#standing = this.#standing.filter(
        (place, _, all) => !all.some((rival) => this.#eliminates(rival, place)),
      );
    }
    return this.#standing.map((place) => this.field[place]!);
  }

  /** Rounds until the next check. Within blocks there is nothing new to see. */
  #stride(): number {
    const { firstStage } = this.guarantee;
    if (this.round === 0) return this.series.every((s) => s.length >= firstStage) ? firstStage : 0;
    return this.#standing.reduce(
      (n, place) => Math.min(n, this.#sums[place]!.leftInBlock),
      Infinity,
    );
  }

  #eliminates(rival: number, place: number): boolean {
    const lead = this.#sums[rival]!.total - this.#sums[place]!.total;
    if (lead < 0 || rival === place) return false;
    const opening = this.#margins[Math.max(rival, place)]![Math.min(rival, place)]!;
    const margin = opening - (this.guarantee.delta * this.round) / 2;
    // Once the margin has closed, a dead heat goes to the earlier, so that the procedure ends.
    return lead > 0 ? lead > margin : margin <= 0 && rival < place;
  }

  #setMargins(): void {
    const { delta, alpha, firstStage } = this.guarantee;
    const degrees = firstStage - 1;
    const risk = (2 * alpha) / (this.field.length - 1);
    const hSquared = degrees * Math.expm1((-2 / degrees) * Math.log(risk));
    const openings = this.series.map((one) => {
      const { rewards, hiddenVariance } = one.opening(firstStage);
      const mean = rewards.reduce((sum, reward) => sum + reward, 0) / firstStage;
      return { deviations: rewards.map((reward) => reward - mean), hiddenVariance };
    });
    this.#margins = openings.map((a, place) =>
      Float64Array.from(openings.slice(0, place), (b) => {
        const scatter = a.deviations.reduce((sum, x, m) => sum + (x - b.deviations[m]!) ** 2, 0);
        const variance = scatter / degrees + a.hiddenVariance + b.hiddenVariance;
        return variance === 0 ? 0 : (hSquared * variance) / (2 * delta);
      }),
    );
  }
}
