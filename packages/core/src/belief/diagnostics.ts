import type { Belief } from "./belief.js";
import { defineCapability } from "./capability.js";

/** A reason to doubt an answer. */
export interface Warning {
  /** For programs. A code keeps its meaning; a plugin puts its own name in front of a new one. */
  readonly code: string;
  /** What is wrong, and the remedy. */
  readonly message: string;
  /** The id of the alternative that shows it most clearly, if one does. */
  readonly alternative?: string;
}

/** The outcomes of one alternative. */
export interface OutcomeTally {
  readonly count: number;
  readonly mean: number;
  /** The sum of squares about the mean. */
  readonly scatter: number;
}

/** What a learner has seen, in the user's sign, whether or not it keeps a history. */
export interface OutcomeSummary {
  /** By position, for the alternatives that have outcomes. */
  readonly tallies: ReadonlyMap<number, OutcomeTally>;
  /** How many outcomes were exactly 0. */
  readonly zeros: number;
  /** Whether outcomes came with contexts, which then account for some of their scatter. */
  readonly hasContexts: boolean;
  readonly idOf: (index: number) => string;
  /** The same belief with no outcomes, in the same context. It must not be changed. */
  readonly prior: () => Belief;
}

export interface Diagnostics {
  /** Says where the belief does not fit the data. Only `recommend` calls it. */
  diagnose(seen: OutcomeSummary): Warning[];
}
export const diagnostics = defineCapability<Diagnostics>({
  name: "diagnostics",
  summary: "warnings where the belief does not fit the data",
  members: ["diagnose"],
});
