import * as t from "io-ts";
import { didYouMean } from "../errors/did-you-mean.js";
import { limits } from "../errors/limits.js";
import { listOf } from "../errors/show.js";
import { Field, type JsonSchema, mismatch } from "./field.js";

/** `min` and `max` are allowed themselves; `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
}

function plain<T>(
  expected: string,
  schema: JsonSchema,
  isPlain: (value: unknown) => boolean,
): Field<T> {
  const validate: t.Validate<unknown, T> = (value, context) =>
    isPlain(value) ? t.success(value as T) : mismatch(value, context, expected);
  return new Field({ expected, schema, validate, isPlain });
}

function inWords({ min, above, max, below }: Range): string {
  if (min !== undefined && max !== undefined) return ` from ${min} to ${max}`;
  const bounds = [
    min !== undefined && `of at least ${min}`,
    above !== undefined && `above ${above}`,
    max !== undefined && `${above === undefined ? "of " : ""}at most ${max}`,
    below !== undefined && `below ${below}`,
  ].filter(Boolean);
  return bounds.length === 0 ? "" : ` ${bounds.join(" and ")}`;
}

function ranged(type: "number" | "integer", range: Range): Field<number> {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = range;
  const isKind = type === "integer" ? Number.isSafeInteger : Number.isFinite;
  return plain(
    (type === "integer" ? "a whole number" : "a finite number") + inWords(range),
    {
      type,
      minimum: range.min,
      exclusiveMinimum: range.above,
      maximum: range.max,
      exclusiveMaximum: range.below,
    },
    (x) => typeof x === "number" && isKind(x) && x >= min && x > above && x <= max && x < below,
  );
}

/** Any finite number, for saved state, which may outgrow what users can give. */
export function finite(range: Range = {}): Field<number> {
  return ranged("number", range);
}

export function number(range: Range = {}): Field<number> {
  const { rules } = finite(range);
  // What may be any positive number is a scale, and will be divided by.
  const isScale = range.above === 0 && (range.max ?? range.below) === undefined;
  const least = isScale ? 1 / limits.magnitude : 0;
  const fits = (x: number): boolean => Math.abs(x) <= limits.magnitude && Math.abs(x) >= least;
  return new Field({
    ...rules,
    isPlain: (x) => rules.isPlain!(x) && fits(x as number),
    validate: (x, context) => {
      if (!rules.isPlain!(x) || fits(x as number)) return rules.validate(x, context);
      return Math.abs(x as number) < least
        ? mismatch(x, context, `a size of at least ${least}`)
        : mismatch(x, context, `a size of at most ${limits.magnitude}, so use larger units`);
    },
  });
}

export function integer(range: Range = {}): Field<number> {
  return ranged("integer", range);
}

export function boolean(): Field<boolean> {
  return plain("true or false", { type: "boolean" }, t.boolean.is);
}

export function string(): Field<string> {
  return plain("a string", { type: "string" }, t.string.is);
}

export function oneOf<const Name extends string>(...names: Name[]): Field<Name> {
  const expected = listOf(names, "or");
  return new Field({
    expected,
    schema: { enum: names },
    validate: (value, context) => {
      if (names.includes(value as Name)) return t.success(value as Name);
      const hint = typeof value === "string" ? didYouMean(value, names) : "";
      return mismatch(value, context, expected, hint);
    },
  });
}

/** A function. It can be given only in code, and a snapshot cannot hold it. */
export function callback<F extends (...parameters: never[]) => unknown>(): Field<F> {
  return plain(
    "a function, given in code",
    { not: {}, description: "A function, given in code." },
    (value) => typeof value === "function",
  );
}

/** Anything, left for its owner to decode. */
export function unknown(): Field<unknown> {
  return plain("a value", {}, (value) => value !== undefined);
}
