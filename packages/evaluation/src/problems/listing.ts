import { type Alternative, field, type Study } from "@optilearn/core";

export const featuresField = field.either(
  field.list(field.number()),
  field.dictionary(field.either(field.number(), field.string())),
);

/** The alternatives one by one. Undefined for a space. */
export function listOf(alternatives: Study["alternatives"]): Alternative[] | undefined {
  if (typeof alternatives === "number") {
    return Array.from({ length: alternatives }, (_, i) => ({ id: `${i}` }));
  }
  if ("use" in alternatives) return undefined;
  return alternatives.map((given) => (typeof given === "string" ? { id: given } : given));
}
