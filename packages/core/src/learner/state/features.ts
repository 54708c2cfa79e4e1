import { OptilearnError } from "../../errors/optilearn-error.js";
import type { Features } from "../../model/situation.js";

/** Equal for features that can be compared, and readable in a message. */
export function shapeOf(features: Features | undefined): string {
  if (features === undefined) return "none";
  if (Array.isArray(features)) return `a list of ${features.length}`;
  const entries = Object.entries(features).map(([name, value]) => `${name}: ${typeof value}`);
  return `{ ${entries.sort().join(", ")} }`;
}

/** As comparing shapes, but quick enough for millions of alternatives. */
export function haveOneShape(a: Features | undefined, b: Features | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  }
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => typeof Reflect.get(a, name) === typeof Reflect.get(b, name))
  );
}

export function shapeError(
  path: string,
  given: Features | undefined,
  like: Features | undefined,
  whose: string,
): OptilearnError {
  const is = given === undefined ? "is missing" : `has the shape ${shapeOf(given)}`;
  const expected = `${shapeOf(like)}, like ${whose}`;
  return new OptilearnError("invalid-option", `${path} ${is}; expected ${expected}.`, {
    details: { path, value: given, expected },
  });
}

/** For handing out, so that the caller's edits cannot reach the learner's own. */
export function copyOf(features: Features): Features {
  return Array.isArray(features) ? (features as number[]).slice() : { ...features };
}
