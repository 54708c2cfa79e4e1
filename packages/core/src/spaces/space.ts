import type { Random, Vector } from "@optilearn/math";
import type { Features } from "../model/situation.js";
import type { InputsOf, Shape } from "../options/compound-fields.js";
import * as field from "../options/fields.js";
import {
  definePart,
  type Definition,
  type PartFactory,
  type Setup,
} from "../registry/definition.js";

/** A set of alternatives too large to list. A learner searches it through sampled candidates. */
export interface Space {
  readonly dimensions: number;
  /** Maps the unit cube onto the space. Uniform coordinates give a uniform point. */
  pointAt(coordinates: Vector): Features;
  /** Coordinates that `pointAt` maps to this point of the space. */
  coordinatesOf(point: Features): number[];
  /** A random neighbour of a point. */
  near(point: Features, random: Random): Features;
  /** For a point outside the space, says what it expects. */
  refuses(point: Features): string | undefined;
  /** The id of a point. Two points have the same one only if they are equal. */
  name(point: Features): string;
  /** A copy of a point as users see it, if that differs from what beliefs do. */
  present?(point: Features): Features;
  /** How many untried points the learner holds, and whether it renews them. */
  readonly candidates: number;
  readonly renew: boolean;
}

export const searchOptions = {
  candidates: field
    .integer({ min: 1, max: 100_000 })
    .default(200)
    .about("How many untried points to hold at a time."),
  renew: field.boolean().default(true).about("Replace the poorer half after each decision."),
};

export function defineSpace<Options extends Shape>(
  definition: Definition<Options, Setup, Space>,
): PartFactory<InputsOf<Options>> {
  return definePart("space", definition);
}
