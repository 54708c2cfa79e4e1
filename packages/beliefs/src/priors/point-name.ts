import type { Features } from "@optilearn/core";

/** An id as it is, and a point as JSON that does not depend on the order of its keys. */
export function nameOf(alternative: string | Features): string {
  if (typeof alternative === "string") return alternative;
  return JSON.stringify(alternative, Object.keys(alternative).sort());
}
