import type { Random, Vector } from "@optilearn/math";
import type { Circumstances } from "../belief/belief.js";
import type { Json } from "../json.js";
import type { Features, Situation } from "../model/situation.js";
import type { Rationale } from "../options/spec.js";

/** Powell's four classes of policy. */
export type PolicyClass = "PFA" | "CFA" | "VFA" | "DLA";

/** What is wanted, in whichever form is natural. Core draws the lots and checks the result. */
export type Choice = (
  | {
      readonly index: number;
      /** The exact probability with which this was chosen, if it is known. */
      readonly propensity?: number | undefined;
      /** Others to try beside it, for a duel or a larger comparison. */
      readonly against?: readonly number[] | undefined;
    }
  /** Any one of these, uniformly at random. */
  | { readonly tied: Vector }
  /** A draw from these, one per alternative. They are 0 for those not eligible. */
  | { readonly probabilities: Vector }
  /** A point that is not yet an alternative. The learner makes it one. */
  | { readonly point: Features }
) & {
  /** Kept with the decision, and handed back with its outcome. */
  readonly note?: Json | undefined;
};

/** A choice with its lots drawn. */
export type Selection = Exclude<Choice, { tied: Vector } | { probabilities: Vector }>;

/** One number per alternative, meaningful for the eligible ones. */
export interface Scores {
  readonly values: Vector;
  /** The values are logarithms of the scores. */
  readonly logarithmic?: boolean | undefined;
}

/** What a policy can say about its next choice. */
export interface Assessment {
  readonly scores?: Scores | undefined;
  /** Only where they are exact. */
  readonly probabilities?: Vector | undefined;
}

/** An outcome, for a policy that keeps accounts of its own. */
export interface Feedback extends Circumstances {
  readonly index: number;
  /** The outcome, signed so that more is better. For counts, the average over the trials. */
  readonly reward: number;
  readonly trials: number;
  readonly propensity?: number | undefined;
  /** It came to light through the choice of another alternative. */
  readonly revealed?: boolean | undefined;
  /** The choice's note. Earlier data and replayed history have none. */
  readonly note?: Json | undefined;
}

/** For the few policies and scorers that know something which the belief does not. */
export interface Memory {
  learn?(feedback: Feedback): void;
  save?(): Json;
  load?(state: unknown): void;
}

/** The one contract of all four classes. A policy always maximises. */
export interface Policy extends Memory {
  choose(situation: Situation, random: Random): Choice;
  /** Explains what `choose` would do, and changes nothing. */
  assess?(situation: Situation, random: Random): Assessment;
  /** A whole batch at once, for a policy that does better than choosing one by one. */
  allocate?(situation: Situation, size: number, random: Random): readonly number[] | undefined;
  /** The reason, once it needs no more data. */
  finished?(situation: Situation): string | undefined;
  /** Its own answer, best first, where that is not simply the highest mean. */
  recommend?(situation: Situation): readonly number[] | undefined;
  /** Its own randomness spreads its decisions, so pending ones need not be simulated. */
  readonly ignoresPending?: boolean | undefined;
  /** For a policy that hands over to another: which, and why. */
  readonly rationale?: Rationale | undefined;
}

/** Gives each alternative a number. On its own it is a policy too, which takes the highest. */
export interface Scorer extends Memory {
  /** Fills `into` at the eligible positions. Infinities are fine; NaN is not. */
  score(situation: Situation, into: Float64Array, random: Random): void;
  /** The positions that tie for the highest score, if it can find them without scoring all. */
  leaders?(situation: Situation): Vector | undefined;
  /** Its own answer, best first, where that is not simply the highest mean. */
  recommend?(situation: Situation): readonly number[] | undefined;
  /** It writes logarithms, which still compare where the scores would underflow. */
  readonly logarithmic?: boolean | undefined;
  /** It uses `random`, so the chance of a choice cannot be read off one set of scores. */
  readonly randomised?: boolean | undefined;
  /** For a randomised scorer: estimate each choice's probability from this many sets of scores. */
  readonly propensityDraws?: number | undefined;
  readonly ignoresPending?: boolean | undefined;
}

/** Turns scores into the probability of choosing each alternative. */
export interface Selector {
  /** Fills `into`, which arrives as zeros, at the eligible positions. */
  weigh(scores: Scores, situation: Situation, into: Float64Array): void;
}
