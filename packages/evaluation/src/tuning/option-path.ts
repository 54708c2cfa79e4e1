import { OptilearnError, type Spec } from "@optilearn/core";

/** What is tuned. Paths lead into it. */
export interface Pair {
  readonly policy: Spec;
  readonly belief: Spec;
}

export type Keys = readonly string[];

/** The values of some options, by path. */
export type Values = Readonly<Record<string, unknown>>;

export function refuseParameter(path: string, problem: string): never {
  throw new OptilearnError("invalid-option", `tune.parameters.${path} ${problem}.`);
}

export function keysOf(path: string): Keys {
  if (!/^(policy|belief)(\.[^.[\]]+|\[\d+\])*$/.test(path)) {
    refuseParameter(path, 'is not a path; expected one like "policy.theta" or "belief.sd[0]"');
  }
  return path.replaceAll("]", "").split(/[.[]/);
}

export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

export function valueAt(root: unknown, keys: Keys): unknown {
  return keys.reduce(
    (at, key) => (isObject(at) && Object.hasOwn(at, key) ? at[key] : undefined),
    root,
  );
}

/** A copy with one entry set. Objects that are missing on the way are made. */
export function withValue<Root>(root: Root, [key, ...rest]: Keys, value: unknown): Root {
  if (key === undefined) return value as Root;
  const entry = withValue(valueAt(root, [key]), rest, value);
  if (isList(root)) return Array.from(root, (old, i) => (String(i) === key ? entry : old)) as Root;
  const copy = { ...root, [key]: entry };
  // A spec made in code carries its part under a symbol, which spreading would lose.
  for (const symbol of Object.getOwnPropertySymbols(root ?? {})) {
    Object.defineProperty(copy, symbol, Object.getOwnPropertyDescriptor(root, symbol)!);
  }
  return copy;
}

export function withValues(pair: Pair, values: Values): Pair {
  return Object.entries(values).reduce(
    (changed, [path, value]) => withValue(changed, keysOf(path), value),
    pair,
  );
}
