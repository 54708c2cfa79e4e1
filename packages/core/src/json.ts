/** Data that survives `JSON.stringify` unchanged, so its numbers are finite. */
export type Json =
  null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !isList(value);
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/** A deep copy as plain data. Functions and undefined entries are left out. */
export function toJson(value: unknown): Json {
  if (isList(value)) return Array.from(value, toJson);
  if (!isRecord(value)) return value as Json;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, entry]) => entry !== undefined && typeof entry !== "function")
      .map(([key, entry]) => [key, toJson(entry)]),
  );
}
