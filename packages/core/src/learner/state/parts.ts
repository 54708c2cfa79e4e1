import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { growth, relocation } from "../../belief/updating-capabilities.js";
import type { Spec } from "../../options/spec.js";
import type { CheckedPolicy } from "../../policy/checked-policy.js";
import { PartBuilder } from "../../registry/part-builder.js";
import { buildBelief } from "../../registry/build-belief.js";
import { PolicyBuilder } from "../../registry/build-policy.js";
import { requireOf } from "../../registry/pairing.js";
import type { AlternativeList } from "./alternative-list.js";
import type { Configuration } from "./configuration.js";

/** A belief with all that it takes to make it again. */
export interface BuiltBelief {
  readonly belief: OrientedBelief;
  readonly spec: Spec;
  /** How many alternatives it was made with. Its per-alternative options cover only those. */
  readonly initialSize: number;
  /** What came with each later alternative; null for nothing. */
  readonly priors: unknown[];
  readonly plugins: ReadonlyMap<string, string>;
}

export interface BuiltPolicy {
  readonly policy: CheckedPolicy;
  readonly plugins: ReadonlyMap<string, string>;
}

export function createBelief(
  configuration: Configuration,
  spec: unknown,
  alternatives: AlternativeList,
): BuiltBelief {
  const parts = new PartBuilder(configuration.registry, configuration.root);
  const built = buildBelief(parts, spec, alternatives, configuration.settings.goal);
  if (configuration.space?.renew) {
    requireOf(built.belief, [relocation, growth], "Renewing candidates", configuration.registry);
  }
  return { ...built, initialSize: alternatives.size, priors: [], plugins: parts.plugins };
}

export function policyBuilder(
  { registry, root, settings, space }: Configuration,
  alternatives: AlternativeList,
  belief: OrientedBelief,
): PolicyBuilder {
  return new PolicyBuilder(new PartBuilder(registry, root), {
    belief,
    alternatives: alternatives,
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
  return { policy: builder.policy(spec, "policy"), plugins: builder.parts.plugins };
}
