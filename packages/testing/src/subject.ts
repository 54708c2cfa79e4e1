import { definePart, type Part, type Registry, type Spec } from "@optilearn/core";
import type { CheckOptions } from "./check-options.js";

/** A part under check, and all that it is checked with. */
export interface Subject {
  readonly part: Part;
  readonly registry: Registry;
  /** The parts of its own plugin. */
  readonly siblings: readonly Part[];
  readonly settings: NonNullable<CheckOptions["parts"]>;
}

export function specOf({ id }: Part, settings: Subject["settings"]): Spec {
  return { ...settings[id]?.options, use: id };
}

/** The same spec, for a copy of its part with some members changed. */
export function altered(part: Part, spec: Spec, changes: Partial<Part>): Spec {
  const blank = definePart(part.kind, { ...part, options: {} } as never);
  return Object.assign(blank, { codec: part.codec }, changes)(spec);
}
