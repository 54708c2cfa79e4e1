import type { Random } from "@optilearn/math";
import type { Spec } from "../options/spec.js";
import { PartBuilder } from "./part-builder.js";
import type { Setup } from "./definition.js";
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
  const parts = new PartBuilder(registry, random);
  const resolved = parts.resolve(kind, spec, path);
  const product = parts.make<Product, Setup>(resolved, members, (usual) => ({
    ...usual,
    ...setup,
  }));
  return { product, spec: resolved.spec, label: resolved.label };
}
