import { listOf } from "../errors/show.js";
import type { ValueOf } from "../options/field.js";
import * as field from "../options/fields.js";

export const parameterField = field.either(
  field.list(field.string(), { minLength: 1 }),
  field.record({
    min: field.number(),
    max: field.number(),
    integer: field.boolean().default(false),
    scale: field.oneOf("linear", "log").default("linear"),
  }),
);

/** One side of a box, laid along the unit interval. */
export interface Parameter {
  readonly isOrdered: boolean;
  /** Completes "expected …". */
  readonly expected: string;
  valueAt(coordinate: number): number | string;
  coordinateOf(value: number | string): number;
  allows(value: unknown): boolean;
}

type Given = ValueOf<typeof parameterField>;
type Interval = Exclude<Given, readonly string[]>;

function categories(given: readonly string[]): Parameter {
  const names = [...new Set(given)];
  return {
    isOrdered: false,
    expected: listOf(names, "or"),
    valueAt: (u) => names[Math.min(names.length - 1, Math.floor(u * names.length))]!,
    coordinateOf: (value) => (names.indexOf(value as string) + 0.5) / names.length,
    allows: (value) => names.includes(value as string),
  };
}

function interval({ min, max, integer, scale }: Interval): Parameter {
  const [warp, unwarp] = scale === "log" ? [Math.log, Math.exp] : [Number, Number];
  // Each whole number owns the interval that rounds to it, so the ends are as likely as the rest.
  const margin = integer ? 0.5 : 0;
  const low = warp(min - margin);
  const width = warp(max + margin) - low;
  // Points are for people to set up, so they carry no more digits than a search can resolve.
  const spare = scale === "log" ? 1 / width : Math.max(-min, max) / width;
  const digits = Math.min(17, 6 + Math.max(0, Math.ceil(Math.log10(spare))));
  return {
    isOrdered: true,
    expected: `a ${integer ? "whole " : ""}number from ${min} to ${max}`,
    valueAt(u) {
      const exact = unwarp(low + u * width);
      const rounded = integer ? Math.round(exact) : Number(exact.toPrecision(digits));
      return Math.min(max, Math.max(min, rounded)) + 0;
    },
    coordinateOf: (value) => (warp(value as number) - low) / width,
    allows: (x) => typeof x === "number" && x >= min && x <= max && (!integer || x % 1 === 0),
  };
}

export function readParameter(given: Given, refuse: (problem: string) => never): Parameter {
  if (!("min" in given)) return categories(given);
  const { min, max, integer, scale } = given;
  if (min >= max) refuse(`has min ${min} and max ${max}; expected min below max`);
  if (scale === "log" && min <= 0) refuse(`has min ${min}; expected above 0 on a log scale`);
  if (integer && (min % 1 !== 0 || max % 1 !== 0)) refuse("is an integer; expected whole bounds");
  return interval(given);
}
