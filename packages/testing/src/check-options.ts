import type { Features, Outcome, RegistryOptions, Registry, Study } from "@optilearn/core";
import type { Random } from "@optilearn/math";

/** A decision that awaits its outcome. */
export interface CheckTrial {
  readonly alternative: string;
  /** The position among the listed alternatives; −1 for a point of a space. */
  readonly index: number;
  readonly features?: Features | undefined;
  /** The positions of those that it is compared with. */
  readonly against?: readonly number[] | undefined;
  readonly context?: Features | undefined;
}

/** Where to try a part. Whatever is left out is found by the checks. */
export interface CheckStudy extends Partial<
  Pick<Study, "alternatives" | "belief" | "goal" | "objective" | "budget">
> {
  /** Outcomes of an easy problem. All randomness must come from `random`. */
  readonly draw?: ((trial: CheckTrial, random: Random) => Outcome) | undefined;
  /** The id of the best alternative, where that is not the one with the best average outcome. */
  readonly best?: string | undefined;
  readonly context?: ((random: Random) => Features) | undefined;
}

export interface PartCheckOptions {
  /** The part's own options. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
  readonly study?: CheckStudy | undefined;
  /** The reason, by the name of the check that does not hold for this part. */
  readonly exempt?: Readonly<Record<string, string>> | undefined;
}

/** A plugin's module may export these as `conformance`, for `optilearn plugin check`. */
export interface CheckOptions extends RegistryOptions {
  /** Holds the beliefs to try policies with, and the parts that options and problems name. */
  readonly registry?: Registry | undefined;
  /** By part id. */
  readonly parts?: Readonly<Record<string, PartCheckOptions>> | undefined;
}
