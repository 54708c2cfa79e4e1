import type { Capability, Need } from "../belief/capability.js";
import type { AnyField } from "../options/field.js";
import type { PolicyClass } from "../policy/policy.js";

/** What a registry knows of a part. */
export interface Part {
  readonly kind: string;
  readonly id: string;
  readonly summary: string;
  readonly codec: AnyField;
  readonly defaults?: (options: never) => object;
  readonly create: (options: never, setup: never) => unknown;
  readonly policyClass?: PolicyClass;
  readonly needs?: readonly Need[];
  readonly offers?: readonly Capability[];
  readonly withholds?: (options: never) => readonly Capability[];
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
