import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { growth, relocation } from "../../belief/updating-capabilities.js";
import type { Spec } from "../../options/spec.js";
import type { CheckedPolicy } from "../../policy/checked-policy.js";
import { PartBuilder } from "../../registry/part-builder.js";
import { buildBelief } from "../../registry/build-belief.js";
import { PolicyBuilder } from "../../registry/build-policy.js";
import { requireOf } from "../../registry/pairing.js";
import { checkEvidence } from "../learning/evidence.js";
import type { AlternativeList } from "./alternative-list.js";
import type { Configuration } from "./configuration.js";

type Provenance = Pick<PartBuilder, "plugins" | "versions">;

/** A belief with all that it takes to make it again. */
export interface BuiltBelief extends Provenance {
  readonly belief: OrientedBelief;
  readonly spec: Spec;
  /** How many alternatives it was made with. Its per-alternative options cover only those. */
  readonly initialSize: number;
  /** What came with each later alternative; null for nothing. */
  readonly priors: unknown[];
}

export interface BuiltPolicy extends Provenance {
  readonly policy: CheckedPolicy;
}

export function createBelief(
  configuration: Configuration,
  spec: unknown,
  alternatives: AlternativeList,
): BuiltBelief {
  const { registry, root, settings, space } = configuration;
  const parts = new PartBuilder(registry, root);
  const frame = {
    alternatives,
    searchesSpace: space !== undefined,
    keepsHistory: settings.history,
  };
  const built = buildBelief(parts, spec, frame, settings.goal);
  if (space?.renew) requireOf(built.belief, [relocation, growth], "Renewing candidates", registry);
  if (settings.window) {
    const silence = { index: 0, outcome: settings.window.outcome };
    checkEvidence(built.belief, silence, alternatives.nameOf, "window.outcome");
  }
  const { plugins, versions } = parts;
  return { ...built, initialSize: alternatives.size, priors: [], plugins, versions };
}

export function policyBuilder(
  { registry, root, settings, space }: Configuration,
  alternatives: AlternativeList,
  belief: OrientedBelief,
): PolicyBuilder {
  return new PolicyBuilder(new PartBuilder(registry, root), {
    belief,
    alternatives,
    space,
    objective: settings.objective,
    budget: settings.budget ?? Infinity,
    sign: belief.sign,
  });
}

export function createPolicy(
  configuration: Configuration,
  spec: unknown,
  alternatives: AlternativeList,
  belief: OrientedBelief,
): BuiltPolicy {
  const builder = policyBuilder(configuration, alternatives, belief);
  const { plugins, versions } = builder.parts;
  return { policy: builder.policy(spec, "policy"), plugins, versions };
}
