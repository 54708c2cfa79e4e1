import { type Learner, OptilearnError, type Spec } from "@optilearn/core";
import {
  isList,
  isObject,
  keysOf,
  type Pair,
  refuseParameter,
  valueAt,
  type Values,
  withValue,
} from "./option-path.js";

export interface StartingPoint {
  /** As it was given, with those defaults written out that the paths lead through. */
  readonly pair: Pair;
  /** Undefined where an option has neither a value nor a known default. */
  readonly values: Values;
}

type Create = (pair: Pair) => Learner;

/** A learner describes only its outermost parts in full, so an inner one is built on its own. */
function withDefaults(holder: unknown, side: keyof Pair, pair: Pair, create: Create): unknown {
  if (!isObject(holder) || typeof holder.use !== "string") return undefined;
  try {
    return create({ ...pair, [side]: holder as Spec }).describe()[side];
  } catch (error) {
    if (error instanceof OptilearnError) return undefined;
    throw error;
  }
}

/** Follows each path into the untuned policy and belief. */
export function startingPoint(
  given: Pair,
  paths: readonly string[],
  create: Create,
): StartingPoint {
  let pair = given;
  const entries = paths.map((path): [string, unknown] => {
    const keys = keysOf(path);
    const other = paths.find((p) => p !== path && keysOf(p).every((key, k) => key === keys[k]));
    if (other) refuseParameter(path, `lies within ${other}; expected only one of the two`);

    let value: unknown = pair;
    for (const [depth, key] of keys.entries()) {
      const holder = value;
      const where = keys.slice(0, depth).join(".");
      if (holder !== undefined && !isObject(holder)) {
        refuseParameter(path, `leads into ${where}, which is a single value`);
      }
      if (isList(holder) && !(/^(0|[1-9]\d*)$/.test(key) && Number(key) < holder.length)) {
        refuseParameter(path, `is not in ${where}, which is a list of ${holder.length}`);
      }
      value = valueAt(holder, [key]);
      if (value !== undefined) continue;
      value = valueAt(withDefaults(holder, keys[0] as keyof Pair, pair, create), [key]);
      if (value !== undefined && depth < keys.length - 1) {
        pair = withValue(pair, keys.slice(0, depth + 1), value);
      }
    }
    return [path, value];
  });
  return { pair, values: Object.fromEntries(entries) };
}
