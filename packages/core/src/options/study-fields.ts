import type { Features } from "../model/situation.js";
import { dictionary, either, list, record } from "./compound-fields.js";
import type { Field } from "./field.js";
import { integer, number, string } from "./scalar-fields.js";
import { part } from "./spec.js";

/** Features or a context. */
export const features: Field<Features, ArrayLike<number> | Features> = either(
  list(number()),
  dictionary(either(number(), string())),
);

export const describedAlternative = record({
  id: string(),
  features: features.optional(),
  cost: number({ above: 0 }).optional(),
});

export const alternative = either(string(), describedAlternative);

/** As a study takes them. */
export const alternatives = either(
  integer({ min: 1 }),
  list(alternative, { minLength: 1 }),
  part("space"),
);
