import { isLeft } from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { type ErrorCode, OptilearnError } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import { type Json, toJson } from "../json.js";

export type JsonSchema = Readonly<Record<string, Json | undefined>>;

interface FieldRules<Value> {
  /** Completes "expected …". */
  readonly expected: string;
  readonly schema: JsonSchema;
  readonly validate: t.Validate<unknown, Value>;
  /** Accepts values that decode to themselves, which spares long lists a context per item. */
  readonly isPlain?: ((value: unknown) => boolean) | undefined;
  readonly isOptional?: boolean;
}

/**
 * An io-ts codec that can also describe itself, in words for errors and as JSON Schema for
 * catalogues. It decodes an `Input` to a `Value`.
 */
export class Field<Value, Input = Value> extends t.Type<Value> {
  declare readonly _input: Input;

  constructor(readonly rules: FieldRules<Value>) {
    const is = (value: unknown): value is Value => !isLeft(rules.validate(value, []));
    super(rules.expected, is, rules.validate, t.identity);
  }

  /** Lets the value be left out, in favour of `fallback`. */
  default(fallback: Input): Field<Value, Input | undefined> {
    return new Field({
      ...this.rules,
      schema: { ...this.rules.schema, default: toJson(fallback) },
      isOptional: true,
      validate: (value, context) => this.validate(value === undefined ? fallback : value, context),
    });
  }

  /** Lets the value be left out. */
  optional(): Field<Value | undefined, Input | undefined> {
    return new Field<Value | undefined, Input | undefined>({
      ...this.rules,
      isOptional: true,
      validate: (value, context) =>
        value === undefined ? t.success(undefined) : this.validate(value, context),
    });
  }

  /** Says what the option is for, in the catalogue and in editors. */
  about(description: string): Field<Value, Input> {
    return new Field({ ...this.rules, schema: { ...this.rules.schema, description } });
  }
}

export interface AnyField {
  readonly rules: FieldRules<unknown>;
  readonly _A: unknown;
  readonly _input: unknown;
}
export type ValueOf<F extends AnyField> = F["_A"];
export type InputOf<F extends AnyField> = F["_input"];

interface Mismatch extends t.ValidationError {
  readonly expected?: string;
}

export function mismatch<T>(
  value: unknown,
  context: t.Context,
  expected: string,
  hint = "",
): t.Validation<T> {
  const message = `is ${show(value)}; expected ${expected}.${hint}`;
  const fault: Mismatch = { value, context, message, expected };
  return t.failures([fault]);
}

/** The context of one entry of a list or a record. */
export function inside(context: t.Context, key: string | number): t.Context {
  const step = typeof key === "number" ? `[${key}]` : `.${key}`;
  return [...context, { key: step, type: t.unknown }];
}

/** Decodes `value`, or throws an error that gives the path below `path` of its first fault. */
export function decode<F extends AnyField>(
  codec: F,
  value: unknown,
  path: string,
  code: ErrorCode = "invalid-option",
): ValueOf<F> {
  const result = codec.rules.validate(value, []);
  if (!isLeft(result)) return result.right;
  const fault: Mismatch = result.left[0]!;
  const where = (path + fault.context.map(({ key }) => key).join("")).replace(/^\./, "");
  throw new OptilearnError(code, `${where || "The value given"} ${fault.message}`, {
    details: { path: where, value: fault.value, expected: fault.expected },
  });
}

/** Decodes what a part's `save` gave, in its `load`. */
export function decodeState<F extends AnyField>(codec: F, state: unknown): ValueOf<F> {
  return decode(codec, state, "snapshot.state", "invalid-snapshot");
}
