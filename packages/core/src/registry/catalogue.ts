import { alternativesOf, type Need } from "../belief/capability.js";
import { toJson } from "../json.js";
import type { JsonSchema } from "../options/field.js";
import type { PolicyClass } from "../policy/policy.js";
import { familyOf, type Part, type Registration } from "./part.js";

export interface CatalogueEntry {
  readonly kind: string;
  readonly id: string;
  readonly plugin: string | undefined;
  readonly summary: string;
  readonly policyClass?: PolicyClass;
  /** A JSON Schema, with ranges, defaults and descriptions. */
  readonly options: JsonSchema;
  readonly needs: readonly string[];
  readonly offers: readonly string[];
  /** For a belief, the policies that it can serve; for a part with needs, the beliefs that serve it. */
  readonly suits: readonly string[];
}

export function meets(belief: Part, need: Need): boolean {
  return alternativesOf(need).some(({ name }) => belief.offers?.some((c) => c.name === name));
}

export function catalogueOf(registrations: readonly Registration[]): CatalogueEntry[] {
  const parts = registrations.map(({ part }) => part);
  const serves = (belief: Part, part: Part): boolean =>
    belief.kind === "belief" && (part.needs ?? []).every((need) => meets(belief, need));
  const suits = (part: Part, other: Part): boolean =>
    part.kind === "belief"
      ? familyOf(other.kind) === "policy" && serves(part, other)
      : (familyOf(part.kind) === "policy" || !!part.needs?.length) && serves(other, part);
  const names = (need: Need): string[] => alternativesOf(need).map(({ name }) => name);

  return registrations.map(({ part, plugin }) => ({
    kind: part.kind,
    id: part.id,
    plugin,
    summary: part.summary,
    ...(part.policyClass && { policyClass: part.policyClass }),
    options: toJson(part.codec.rules.schema) as JsonSchema,
    needs: (part.needs ?? []).map((need) => names(need).join(" or ")),
    offers: (part.offers ?? []).flatMap(names),
    suits: parts.filter((other) => suits(part, other)).map(({ id }) => id),
  }));
}
