import type { Random } from "@optilearn/math";
import type { OrientedBelief } from "../belief/oriented-belief.js";
import { growth, relocation } from "../belief/updating-capabilities.js";
import type { Spec } from "../options/spec.js";
import type { CheckedPolicy } from "../policy/checked-policy.js";
import { Assembly } from "../registry/assembly.js";
import { buildBelief } from "../registry/build-belief.js";
import { PolicyBuilder } from "../registry/build-policy.js";
import { requireOf } from "../registry/pairing.js";
import type { Setup } from "../registry/part.js";
import type { Registry } from "../registry/registry.js";
import { randomSource } from "../registry/services.js";
import type { Space } from "../spaces/space.js";
import type { Roster } from "./roster.js";
import type { Settings } from "./study.js";

/** What never changes in a learner, and what its belief and policy are built from. */
export interface Foundation {
  readonly registry: Registry;
  readonly settings: Settings;
  /** Only ever split, so that each use of randomness is independent of the others. */
  readonly root: Random;
  /** Present when the alternatives are sampled from a space. */
  readonly space?: Space;
  readonly spaceSpec?: Spec;
  readonly plugins: ReadonlyMap<string, string>;
}

export function layFoundation(registry: Registry, settings: Settings, space?: Spec): Foundation {
  const root = registry.resolve(randomSource)(settings.seed);
  const assembly = new Assembly(registry, root);
  const foundation = { registry, settings, root, plugins: assembly.plugins };
  if (!space) return foundation;
  const blueprint = assembly.plan("space", space, "alternatives");
  const members = ["dimensions", "pointAt", "near", "refuses", "name", "candidates", "renew"];
  return {
    ...foundation,
    space: assembly.make<Space, Setup>(blueprint, members, (setup) => setup),
    spaceSpec: blueprint.spec,
  };
}

/** A belief with all that it takes to make it again. */
export interface BeliefSlot {
  readonly belief: OrientedBelief;
  readonly spec: Spec;
  /** How many alternatives it was made with. Its per-alternative options cover only those. */
  readonly founders: number;
  /** What came with each later alternative; null for nothing. */
  readonly priors: unknown[];
  readonly plugins: ReadonlyMap<string, string>;
}

export interface PolicySlot {
  readonly policy: CheckedPolicy;
  readonly plugins: ReadonlyMap<string, string>;
}

export function seatBelief(foundation: Foundation, spec: unknown, roster: Roster): BeliefSlot {
  const assembly = new Assembly(foundation.registry, foundation.root);
  const built = buildBelief(assembly, spec, roster, foundation.settings.goal);
  if (foundation.space?.renew) {
    requireOf(built.belief, [relocation, growth], "Renewing candidates", foundation.registry);
  }
  return { ...built, founders: roster.size, priors: [], plugins: assembly.plugins };
}

export function policyBuilder(
  { registry, root, settings, space }: Foundation,
  roster: Roster,
  belief: OrientedBelief,
): PolicyBuilder {
  return new PolicyBuilder(new Assembly(registry, root), {
    belief,
    alternatives: roster,
    space,
    objective: settings.objective,
    budget: settings.budget ?? Infinity,
    sign: belief.sign,
  });
}

export function seatPolicy(
  foundation: Foundation,
  spec: unknown,
  roster: Roster,
  belief: OrientedBelief,
): PolicySlot {
  const builder = policyBuilder(foundation, roster, belief);
  return { policy: builder.policy(spec, "policy"), plugins: builder.assembly.plugins };
}
