import { isLeft } from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { didYouMean } from "../errors/did-you-mean.js";
import { listOf } from "../errors/show.js";
import { isList, isRecord } from "../json.js";
import { type AnyField, Field, type InputOf, inside, mismatch, type ValueOf } from "./field.js";
import { finite, number, type Range } from "./scalar-fields.js";

export type Shape = Readonly<Record<string, AnyField>>;
export type ValuesOf<S extends Shape> = { readonly [Key in keyof S]: ValueOf<S[Key]> };
export type InputsOf<S extends Shape> = {
  readonly [Key in keyof S as undefined extends InputOf<S[Key]> ? Key : never]?: InputOf<S[Key]>;
} & {
  readonly [Key in keyof S as undefined extends InputOf<S[Key]> ? never : Key]: InputOf<S[Key]>;
};

interface Length {
  readonly length?: number | undefined;
  readonly minLength?: number;
}

/** A list, decoded to a copy, so that the caller's later edits cannot reach it. */
export function list<F extends AnyField>(
  item: F,
  { length, minLength = 0 }: Length = {},
): Field<readonly ValueOf<F>[], ArrayLike<InputOf<F>>> {
  const size = length ?? (minLength > 0 ? `at least ${minLength}` : undefined);
  const expected = `a list${size === undefined ? "" : ` of ${size}`}, each ${item.rules.expected}`;
  const { isPlain, validate, schema } = item.rules;
  return new Field<readonly ValueOf<F>[], ArrayLike<InputOf<F>>>({
    expected,
    schema: { type: "array", items: schema, minItems: length ?? minLength, maxItems: length },
    validate: (value, context) => {
      if (!isList(value) || value.length < minLength || value.length !== (length ?? value.length)) {
        return mismatch(value, context, expected);
      }
      const items: unknown[] = [];
      for (let i = 0; i < value.length; i++) {
        const result = isPlain?.(value[i]) ? undefined : validate(value[i], inside(context, i));
        if (result && isLeft(result)) return result;
        items.push(result ? result.right : value[i]);
      }
      return t.success(items);
    },
  });
}

/** Saved state: a list of finite numbers, decoded to a `Float64Array`. */
export function vector(
  length: number | undefined,
  range: Range = {},
): Field<Float64Array, ArrayLike<number>> {
  const { rules } = list(finite(range), { length });
  return new Field<Float64Array, ArrayLike<number>>({
    ...rules,
    validate: (value, context) => {
      const result = rules.validate(value, context);
      return isLeft(result) ? result : t.success(Float64Array.from(result.right));
    },
  });
}

/** An object with these keys and no others. */
export function record<S extends Shape>(shape: S): Field<ValuesOf<S>, InputsOf<S>> {
  const entries = Object.entries(shape);
  const keys = Object.keys(shape);
  const required = keys.filter((key) => !shape[key]!.rules.isOptional);
  const expected = required.length > 0 ? `an object with ${listOf(required, "and")}` : "an object";
  const properties = Object.fromEntries(entries.map(([key, { rules }]) => [key, rules.schema]));
  return new Field({
    expected,
    schema: { type: "object", properties, required, additionalProperties: false },
    validate: (value, context) => {
      if (!isRecord(value)) return mismatch(value, context, expected);
      const stray = Object.keys(value).find((key) => !Object.hasOwn(shape, key));
      if (stray !== undefined) {
        const known = keys.length > 0 ? `expected ${listOf(keys, "or")}` : "there are none here";
        const message = `is not a known key; ${known}.${didYouMean(stray, keys)}`;
        return t.failure(value[stray], inside(context, stray), message);
      }
      const decoded: Record<string, unknown> = {};
      for (const [key, { rules }] of entries) {
        const entry = value[key];
        const result = rules.isPlain?.(entry)
          ? t.success(entry)
          : rules.validate(entry, inside(context, key));
        if (isLeft(result)) return result;
        if (result.right !== undefined) decoded[key] = result.right;
      }
      return t.success(decoded as ValuesOf<S>);
    },
  });
}

/** An object with any keys. */
export function dictionary<F extends AnyField>(
  entry: F,
): Field<Readonly<Record<string, ValueOf<F>>>, Readonly<Record<string, InputOf<F>>>> {
  const { isPlain, validate, schema } = entry.rules;
  const expected = `an object whose values are each ${entry.rules.expected}`;
  return new Field({
    expected,
    schema: { type: "object", additionalProperties: schema },
    validate: (value, context) => {
      if (!isRecord(value)) return mismatch(value, context, expected);
      // Spreading defines own keys, so that a key named "__proto__" stays data.
      const decoded = { ...value };
      for (const key of Object.keys(decoded)) {
        if (isPlain?.(decoded[key])) continue;
        const result = validate(decoded[key], inside(context, key));
        if (isLeft(result)) return result;
        decoded[key] = result.right;
      }
      return t.success(decoded);
    },
  });
}

/** The first form that fits. If none does, the fault reported is that of the closest. */
export function either<const Forms extends readonly AnyField[]>(
  ...forms: Forms
): Field<ValueOf<Forms[number]>, InputOf<Forms[number]>> {
  const expected = forms.map(({ rules }) => rules.expected).join(", or ");
  return new Field({
    expected,
    schema: { anyOf: forms.map(({ rules }) => rules.schema) },
    isPlain: (value) => forms.some(({ rules }) => rules.isPlain?.(value)),
    validate: (value, context) => {
      let closest: t.ValidationError | undefined;
      for (const { rules } of forms) {
        const result = rules.validate(value, context);
        if (!isLeft(result)) return result;
        const fault = result.left[0]!;
        if (fault.context.length > (closest?.context ?? context).length) closest = fault;
      }
      return closest ? t.failures([closest]) : mismatch(value, context, expected);
    },
  });
}

/** One number for all alternatives, or a list with one each. */
export function perAlternative(
  range: Range = {},
): Field<number | readonly number[], number | ArrayLike<number>> {
  return either(number(range), list(number(range), { minLength: 1 }));
}

/** A list of rows of numbers. Its owner checks the dimensions. */
export function matrix(
  range: Range = {},
): Field<readonly (readonly number[])[], ArrayLike<ArrayLike<number>>> {
  return list(list(number(range), { minLength: 1 }), { minLength: 1 });
}
