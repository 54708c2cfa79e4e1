import type { Capability, Need } from "../belief/capability.js";
import type { Alternatives, Goal } from "../model/situation.js";
import type { AnyField } from "../options/field.js";
import type { PolicyClass } from "../policy/policy.js";

/** What a belief is told about its study. */
export interface BeliefFrame {
  /** Those that the belief starts with. Later ones arrive through `growth`. */
  readonly alternatives: Alternatives;
  /** Tells which outcomes are the bad ones. The belief still answers in the user's own sign. */
  readonly goal?: Goal;
  /** Whether they are sampled from a space. */
  readonly searchesSpace?: boolean;
  /** Whether the learner keeps every outcome. If not, the belief's memory should stay bounded too. */
  readonly keepsHistory?: boolean;
}

/** What a registry knows of a part. */
export interface Part {
  readonly kind: string;
  readonly id: string;
  readonly summary: string;
  readonly version?: number;
  readonly overridable?: boolean;
  readonly codec: AnyField;
  readonly defaults?: (options: never) => object;
  readonly create: (options: never, setup: never) => unknown;
  readonly policyClass?: PolicyClass;
  readonly needs?: readonly Need[];
  readonly offers?: readonly Capability[];
  readonly withholds?: (options: never, study?: BeliefFrame) => readonly Capability[];
}

export interface Registration {
  readonly part: Part;
  /** Absent for a part that came with its spec and was never registered. */
  readonly plugin?: string | undefined;
}

/** A scorer serves as a policy, so the two kinds share their ids. */
export function familyOf(kind: string): string {
  return kind === "scorer" ? "policy" : kind;
}
