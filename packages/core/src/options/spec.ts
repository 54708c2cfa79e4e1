import * as t from "io-ts";
import { limits } from "../errors/limits.js";
import { isList, isRecord } from "../json.js";
import { Field, inside, mismatch } from "./field.js";

/** A part and its options, as data: `{ use: "normal", sd: 2 }`. */
export interface Spec {
  readonly use: string;
  readonly [option: string]: unknown;
}

/** Which part another hands over to, and why. */
export interface Rationale {
  readonly picked: Spec;
  readonly why: string;
}

/** A spec made in code carries its part under this key, so that it needs no registry. */
export const attachedPart = Symbol.for("optilearn.part");

export function attach(spec: Spec, part: unknown): Spec {
  return part ? Object.defineProperty(spec, attachedPart, { value: part }) : spec;
}

export function nestsTooDeeply(value: unknown, depth = 1): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (depth > limits.jsonDepth) return true;
  const entries = isList(value) ? (value as unknown[]) : Object.values(value);
  for (const entry of entries) if (nestsTooDeeply(entry, depth + 1)) return true;
  return false;
}

/** A spec of another part. Its own options are decoded when that part is built. */
export function part(kind: string): Field<Spec> {
  const expected = `a ${kind}, such as { "use": "its-id" }`;
  return new Field({
    expected,
    schema: { $ref: `#/$defs/${kind}` },
    validate: (value, context) => {
      if (!isRecord(value)) return mismatch(value, context, expected);
      if (typeof value.use !== "string") {
        return mismatch(value.use, inside(context, "use"), `the id of a ${kind}`);
      }
      if (nestsTooDeeply(value)) {
        return mismatch(value, context, `at most ${limits.jsonDepth} levels of nesting`);
      }
      return t.success(attach({ ...value, use: value.use }, Reflect.get(value, attachedPart)));
    },
  });
}
