import type { Random } from "@optilearn/math";
import type { Spec } from "../../options/spec.js";
import type { Setup } from "../../registry/definition.js";
import { PartBuilder } from "../../registry/part-builder.js";
import type { Registry } from "../../registry/registry.js";
import { randomSource } from "../../registry/services.js";
import type { Space } from "../../spaces/space.js";
import type { Settings } from "../study.js";

/** What never changes in a learner, and what its belief and policy are built from. */
export interface Configuration {
  readonly registry: Registry;
  readonly settings: Settings;
  /** Only ever split, so that each use of randomness is independent of the others. */
  readonly root: Random;
  /** Present when the alternatives are sampled from a space. */
  readonly space?: Space;
  readonly spaceSpec?: Spec;
  readonly plugins: ReadonlyMap<string, string>;
}

export function configure(registry: Registry, settings: Settings, space?: Spec): Configuration {
  const root = registry.resolve(randomSource)(settings.seed);
  const parts = new PartBuilder(registry, root);
  const configuration = { registry, settings, root, plugins: parts.plugins };
  if (!space) return configuration;
  const resolved = parts.resolve("space", space, "alternatives");
  const members = ["dimensions", "pointAt", "near", "refuses", "name", "candidates", "renew"];
  return {
    ...configuration,
    space: parts.make<Space, Setup>(resolved, members, (setup) => setup),
    spaceSpec: resolved.spec,
  };
}
