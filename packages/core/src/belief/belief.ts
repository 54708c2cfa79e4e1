import type { Vector } from "@optilearn/math";
import type { Json } from "../json.js";
import type { Features } from "../model/situation.js";
import type { Rationale } from "../options/spec.js";

/** What else was true of the decision behind an outcome. */
export interface Circumstances {
  readonly context?: Features | undefined;
  /** The alternatives that it was compared with, in a duel or a larger group. */
  readonly against?: readonly number[] | undefined;
  /** Outcomes of one period share a base level. Only a belief that offers `periods` is given one. */
  readonly period?: string | undefined;
  /**
   * When the decision was made: how many decisions and observations came before it. Without it,
   * the outcome is of the present.
   */
  readonly time?: number | undefined;
}

/**
 * What is known about the value of each alternative. A belief works in the user's own sign,
 * whatever the goal. All else that it can do is a capability, which it offers by having that
 * capability's members.
 *
 * Reading a belief must not affect what it later says: it may cache, but only what it would
 * compute anyway.
 */
export interface Belief {
  /** The expected value of each alternative. */
  readonly means: Vector;
  /** Learns in place. The outcome is finite, and `refuses` has let it through. */
  observe(index: number, outcome: number, circumstances: Circumstances): void;
  /** For an outcome that it cannot take, says what it expects: "0 or 1". */
  refuses?(outcome: number, index: number): string | undefined;
  /**
   * For a belief of limited size: throws if outcomes at all these positions would not fit, so that
   * none is learnt. With `newcomer`, the next position is about to be added with those features.
   */
  checkRoom?(indices: readonly number[], context: Features | undefined, newcomer?: Features): void;
  /** True if larger outcomes point to a smaller value, as waiting times do to a rate. */
  readonly fallsWithOutcomes?: boolean;
  /** For a belief that hands over to another: which, and why. */
  readonly rationale?: Rationale | undefined;
  /** An independent copy with the same capabilities, for looking ahead. */
  fork(): Belief;
  save(): Json;
  /** Takes up what `save` gave. It has been made with the same options and alternatives. */
  load(state: unknown): void;
}
