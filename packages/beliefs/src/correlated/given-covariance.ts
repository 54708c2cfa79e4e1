import { type Features, field, OptilearnError } from "@optilearn/core";
import { semidefiniteRoot } from "@optilearn/math";
import { JointNormal } from "./joint-normal.js";
import type { Extension, PriorCovariance } from "./prior-covariance.js";

/** A covariance given entry by entry. */
export class GivenCovariance implements PriorCovariance {
  /** `sd` is for a newcomer that does not give its own. */
  constructor(
    private readonly entries: Float64Array,
    private readonly size: number,
    private readonly sd: number,
  ) {}

  get newcomerShape(): PriorCovariance["newcomerShape"] {
    return {
      sd: field.number({ min: 0 }).optional(),
      covariances: field.list(field.number(), { length: this.size }).optional(),
    };
  }

  matrix(): Float64Array {
    return this.entries.slice();
  }

  extended(
    _features: Features | undefined,
    { sd = this.sd, covariances }: { sd?: number; covariances?: readonly number[] },
  ): Extension {
    const zeros = new Float64Array(this.size);
    const row = [...(covariances ?? zeros), sd * sd];
    const { covariance } = new JointNormal(zeros, this.entries).extended(0, row);
    if (covariances && !semidefiniteRoot(covariance, this.size + 1)) {
      throw new OptilearnError(
        "invalid-option",
        `prior.covariances, with an sd of ${sd}, would leave the covariance not positive semi-definite. Weaken them, or raise prior.sd.`,
      );
    }
    const prior = new GivenCovariance(covariance, this.size + 1, this.sd);
    return { prior, loneVariance: covariances ? undefined : sd * sd };
  }
}
