import type { Random } from "@optilearn/math";
import type { Spec } from "../options/spec.js";
import { Assembly } from "./assembly.js";
import type { Setup } from "./part.js";
import type { Registry } from "./registry.js";

export interface PartOrder<Product, PartSetup extends Setup> {
  readonly kind: string;
  readonly spec: unknown;
  /** Where the spec stood, for error messages. */
  readonly path: string;
  readonly random: Random;
  /** Those that the product must have. */
  readonly members: readonly (keyof Product & string)[];
  /** What this kind's factories are given besides the usual. */
  readonly setup: Omit<PartSetup, keyof Setup>;
}

/** Builds a part of a kind that was defined outside core, with the same checks and errors. */
export function buildPart<Product, PartSetup extends Setup = Setup>(
  registry: Registry,
  { kind, spec, path, random, members, setup }: PartOrder<Product, PartSetup>,
): { product: Product; spec: Spec; label: string } {
  const assembly = new Assembly(registry, random);
  const blueprint = assembly.plan(kind, spec, path);
  const product = assembly.make<Product, Setup>(blueprint, members, (usual) => ({
    ...usual,
    ...setup,
  }));
  return { product, spec: blueprint.spec, label: blueprint.label };
}
