import type { Alternative, Study } from "@optilearn/core";

/** The alternatives one by one. Undefined for a space. */
export function listOf(alternatives: Study["alternatives"]): Alternative[] | undefined {
  if (typeof alternatives === "number") {
    return Array.from({ length: alternatives }, (_, i) => ({ id: `${i}` }));
  }
  if ("use" in alternatives) return undefined;
  return alternatives.map((given) => (typeof given === "string" ? { id: given } : given));
}
