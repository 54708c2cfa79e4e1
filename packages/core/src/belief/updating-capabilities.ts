// Ways to change a belief besides `observe`. Only the learner uses them.
import type { Features } from "../model/situation.js";
import type { Circumstances } from "./belief.js";
import { defineCapability } from "./capability.js";

export interface Growth {
  /**
   * Appends an alternative. `prior` is what the user gave with it, not yet decoded, or undefined.
   * If it is refused, the belief must be left as it was.
   */
  add(features: Features | undefined, prior: unknown): void;
}
export const growth = defineCapability<Growth>({
  name: "growth",
  summary: "taking new alternatives",
  members: ["add"],
});

export interface Relocation {
  /** Gives new features to an alternative that has never been observed. */
  relocate(index: number, features: Features): void;
}
export const relocation = defineCapability<Relocation>({
  name: "relocation",
  summary: "predicting at any features, so that untried candidates can be renewed",
  members: ["relocate"],
});

export interface CountUpdates {
  /** Learns from `trials` outcomes of 0 or 1 at once. Without it they go in one by one. */
  observeCounts(
    index: number,
    successes: number,
    trials: number,
    circumstances: Circumstances,
  ): void;
}
export const countUpdates = defineCapability<CountUpdates>({
  name: "count-updates",
  summary: "successes and trials as one update",
  members: ["observeCounts"],
});

export interface Anticipation {
  /**
   * On a fork: grows as sure as one more observation would make it, and keeps its means. Without
   * it, a pending decision is simulated with a drawn outcome.
   */
  anticipate(index: number, circumstances: Circumstances): void;
}
export const anticipation = defineCapability<Anticipation>({
  name: "anticipation",
  summary: "allowing for an outcome that is still to come",
  members: ["anticipate"],
});

export interface BulkAnticipation {
  /** On a fork: as `anticipate`, for this many outcomes at once, whatever their contexts. */
  anticipateMany(index: number, count: number): void;
}
export const bulkAnticipation = defineCapability<BulkAnticipation>({
  name: "bulk-anticipation",
  summary: "allowing for many outcomes to come, as quickly as for one",
  members: ["anticipateMany"],
});

/** A promise to compare alternatives within the `period` of each outcome's circumstances. */
export interface Periods {
  /** Throws if it could not take an outcome with a period in this context. */
  checkPeriod(context: Features | undefined): void;
}
export const periods = defineCapability<Periods>({
  name: "periods",
  summary: "comparing alternatives within periods, whose base levels may differ",
  members: ["checkPeriod"],
});

export interface Contextual {
  /**
   * Makes all that is read from the belief, and from its forks, refer to this context. All of a
   * learner's contexts have one shape. It throws, unchanged, if it cannot take that shape.
   */
  setContext(context: Features | undefined): void;
}
export const contextual = defineCapability<Contextual>({
  name: "contextual",
  summary: "values that depend on a context",
  members: ["setContext"],
});
