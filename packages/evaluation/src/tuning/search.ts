import type { Registry } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import type { Values } from "./option-path.js";
import type { TunedOption } from "./search-space.js";

export interface SearchTask {
  readonly tuned: readonly TunedOption[];
  /** How many times `lossOf` may be called. */
  readonly candidates: number;
  /** Infinite for a candidate that fails. All that share a `round` meet the same runs. */
  readonly lossOf: (values: Values, round: number) => number;
  readonly random: Random;
  readonly registry: Registry;
}

/** Gives its most promising candidates, best first, for a play-off on other runs. */
export type Search = (task: SearchTask) => Values[];

/** Those that did not fail, from the least loss up. */
export function ranked<Trial extends { readonly loss: number }>(trials: readonly Trial[]): Trial[] {
  return trials.filter(({ loss }) => loss < Infinity).sort((a, b) => a.loss - b.loss);
}
