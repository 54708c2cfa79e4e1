import type { Vector } from "@optilearn/math";
import type { Capability } from "./capability.js";

/** A belief as a policy sees it: read-only, and with more always better. */
export interface BeliefView {
  readonly means: Vector;
  /** Names the belief in messages. */
  readonly label: string;
  /** An outcome, negated if that is what makes more better. */
  rewardOf(outcome: number): number;
  has(capability: Capability): boolean;
  use<Offer extends object>(capability: Capability<Offer>): Offer;
  fork(): BeliefFork;
}

/** A private copy of a belief, which a policy may teach imagined outcomes. */
export interface BeliefFork extends BeliefView {
  /** Takes an outcome as the belief gave it, in the context of the decision at hand. */
  observe(index: number, outcome: number): void;
}
