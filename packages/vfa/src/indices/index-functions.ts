import {
  decode,
  field,
  type InputsOf,
  OptilearnError,
  type Services,
  tableCache,
} from "@optilearn/core";
import type { Bonuses } from "./bonuses.js";
import { gittinsBonuses, gittinsOptions } from "./gittins.js";
import { between, tabulatedBonuses, horizonsAround } from "./horizon-grid.js";

/** One arm, in the terms of the `beta-bernoulli`, `normal` or `normal-gamma` belief. */
export type IndexedArm =
  | { alpha: number; beta: number }
  | { mean?: number; sd: number; noiseSd: number }
  | { mean?: number; strength: number; shape: number; rate: number };

const positive = field.number({ above: 0 });
const spread = field.number({ min: 0 });
const location = field.number().default(0);
const betaArm = field.record({ alpha: positive, beta: positive });
const normalArm = field.record({ mean: location, sd: spread, noiseSd: spread });
const normalGammaArm = field.record({
  mean: location,
  strength: positive,
  shape: positive,
  rate: positive,
});
const discountOptions = field.record(gittinsOptions);
const horizonOptions = field.record({ remaining: field.integer({ min: 1 }) });

const defaults: Services = { resolve: (token) => token.fallback(defaults) };
const cache = defaults.resolve(tableCache);

function read(arm: unknown): { mean: number; bonusIn: (bonuses: Bonuses) => number } {
  const hasAny = (...keys: string[]): boolean => keys.some((key) => key in Object(arm));
  if (hasAny("alpha", "beta")) {
    const { alpha, beta } = decode(betaArm, arm, "arm");
    return { mean: alpha / (alpha + beta), bonusIn: (bonuses) => bonuses.beta(alpha, beta) };
  }
  if (!hasAny("strength", "shape", "rate")) {
    const { mean, sd, noiseSd } = decode(normalArm, arm, "arm");
    return { mean, bonusIn: (bonuses) => bonuses.normal(sd * sd, noiseSd * noiseSd) };
  }
  const { mean, strength, shape, rate } = decode(normalGammaArm, arm, "arm");
  const bonusIn = (bonuses: Bonuses): number => {
    const bonus = bonuses.normalGamma(strength, shape, rate);
    if (bonus < Infinity || shape > 1) return bonus;
    throw new OptilearnError(
      "invalid-option",
      `arm.shape is ${shape}, which is too few observations for an index to exist. ` +
        "It must be above 0.5, or above 1 for the approximate method. Each observation adds 0.5.",
    );
  };
  return { mean, bonusIn };
}

/** The Gittins index of one arm, for maximising, as the `gittins` policy scores it. */
export function gittinsIndexOf(
  arm: IndexedArm,
  options: InputsOf<typeof gittinsOptions> = {},
): number {
  const { mean, bonusIn } = read(arm);
  return mean + bonusIn(gittinsBonuses(decode(discountOptions, options, "options"), cache));
}

/** The index of one arm with `remaining` pulls to go, this one included, for maximising. */
export function finiteHorizonIndexOf(arm: IndexedArm, options: { remaining: number }): number {
  const { mean, bonusIn } = read(arm);
  const { remaining } = decode(horizonOptions, options, "options");
  const horizons = horizonsAround(remaining);
  const lower = bonusIn(tabulatedBonuses(horizons.below, cache));
  const upper =
    remaining === horizons.below ? lower : bonusIn(tabulatedBonuses(horizons.above, cache));
  return mean + between(horizons, remaining, lower, upper);
}
