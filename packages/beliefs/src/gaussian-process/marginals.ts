import type { Random } from "@optilearn/math";
import { quantileOf } from "../normal-marginal.js";
import { Cliffs, type Landmark } from "./cliffs.js";
import type { FittedModel } from "./fitted-model.js";
import type { Surface } from "./surface.js";

interface Moments {
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

interface Unwarped extends Moments {
  /** The expected slope of the inverse warp. */
  readonly slopes: Float64Array;
  /** What keeps each mean where it was before outcomes were anticipated. */
  readonly offsets: Float64Array;
  /** How far each value would leap if it were wild, and the chance of that. */
  readonly leaps: Float64Array;
  readonly chances: Float64Array;
}

/**
 * Each candidate's distribution in the user's units: the inverse warp of a normal variable, plus a
 * leap that it may take over a cliff. It is worked out when first read, which a search may never do.
 */
export class Marginals {
  /** On the warp's scale, where the values are normal. */
  readonly latent: Moments;
  #cached: Unwarped | undefined;

  /** `unanticipated` is what the surface's variances would be with no outcome pending. */
  constructor(
    private readonly model: FittedModel,
    private readonly surface: Surface,
    private readonly unanticipated: Float64Array,
    private readonly landmarks: readonly Landmark[],
  ) {
    const { centre, scale } = model.outcomes;
    this.latent = {
      means: surface.means.map((mean) => centre + scale * mean),
      variances: surface.variances.map((variance) => scale * scale * variance),
    };
  }

  get moments(): Moments {
    return this.#unwarped() ?? this.latent;
  }

  /** How far the value moves with its latent form, if it is not wild. */
  slope(index: number): number {
    return this.#unwarped()?.slopes[index] ?? 1;
  }

  chanceOfWild(index: number): number {
    return this.#unwarped()?.chances[index] ?? 0;
  }

  /** A draw of the value, given how far its latent form lies from its mean. */
  draw(index: number, deviation: number, random: Random): number {
    const chance = this.chanceOfWild(index);
    return this.#valueAt(index, deviation, chance > 0 && random.uniform() < chance);
  }

  /** A leap is many times the spread on either side of it, so the two sides do not overlap. */
  quantile(index: number, probability: number): number {
    const chance = this.chanceOfWild(index);
    const isWildBelow = chance > 0 && this.#unwarped()!.leaps[index]! < 0;
    const lower = isWildBelow ? chance : 1 - chance;
    const isLower = lower === 1 || probability < lower;
    const within = isLower ? probability / lower : (probability - lower) / (1 - lower);
    // At the very boundary any value between the sides would do, but not an infinite one.
    const share = within === 0 && probability > 0 ? Number.EPSILON : within;
    const sd = Math.sqrt(this.latent.variances[index]!);
    return this.#valueAt(index, quantileOf({ mean: 0, sd }, share), isLower === isWildBelow);
  }

  #valueAt(index: number, deviation: number, isWild: boolean): number {
    const latent = this.latent.means[index]! + deviation;
    const { warp } = this.model.outcomes;
    if (!warp) return latent;
    const { offsets, leaps } = this.#unwarped()!;
    return warp.invert(latent) + offsets[index]! + (isWild ? leaps[index]! : 0);
  }

  #unwarped(): Unwarped | undefined {
    const { latent, unanticipated, landmarks, model } = this;
    const { warp, scale } = model.outcomes;
    if (this.#cached || !warp) return this.#cached;
    const hasWild = landmarks.some(({ kind }) => kind !== "tame");
    const cliffs = hasWild ? new Cliffs(landmarks, model.kernel.form.isCategory) : undefined;
    const blank = (): Float64Array => new Float64Array(latent.means.length);
    const [means, variances, slopes] = [blank(), blank(), blank()];
    const [offsets, leaps, chances] = [blank(), blank(), blank()];
    latent.means.forEach((centre, i) => {
      const now = warp.moments(centre, latent.variances[i]!);
      const before = scale * scale * unanticipated[i]!;
      const { mean } = before === latent.variances[i] ? now : warp.moments(centre, before);
      const risk = cliffs?.riskAt(this.surface.predictions.point(i));
      const [chance, leap] = risk ? [risk.chance, risk.level - mean] : [0, 0];
      means[i] = mean + chance * leap;
      variances[i] = now.variance + chance * (1 - chance) * leap * leap;
      slopes[i] = now.slope;
      offsets[i] = mean - now.mean;
      leaps[i] = leap;
      chances[i] = chance;
    });
    return (this.#cached = { means, variances, slopes, offsets, leaps, chances });
  }
}
