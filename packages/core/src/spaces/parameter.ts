import { listOf } from "../errors/show.js";
import type { ValueOf } from "../options/field.js";
import * as field from "../options/fields.js";

export const parameterField = field.either(
  field.list(field.string(), { minLength: 1 }),
  field.list(field.number(), { minLength: 1 }),
  field.list(field.boolean(), { minLength: 1 }),
  field.record({
    min: field.number(),
    max: field.number(),
    integer: field.boolean().default(false),
    scale: field.oneOf("linear", "log").default("linear"),
    step: field.number({ above: 0 }).optional(),
  }),
);

/** One side of a box, laid along the unit interval. */
export interface Parameter {
  readonly isOrdered: boolean;
  /** Its values are 0 and 1, which users see as false and true. */
  readonly isBoolean?: boolean;
  /** The level that an allowed value stands for, as 3 × 0.1 does for 0.3. */
  readonly levelOf?: (value: number) => number;
  /** Completes "expected …". */
  readonly expected: string;
  valueAt(coordinate: number): number | string;
  coordinateOf(value: number | string): number;
  allows(value: unknown): boolean;
}

type Given = ValueOf<typeof parameterField>;
type Interval = Exclude<Given, readonly unknown[]>;

/** The powers of ten that a double holds exactly. */
const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Rounds to significant digits. Going through text took a large share of a step in a box. */
function withDigits(value: number, digits: number): number {
  const scale = powersOfTen[digits - Math.ceil(Math.log10(Math.abs(value)))];
  return scale && digits <= 15
    ? Math.round(value * scale) / scale
    : Number(value.toPrecision(digits));
}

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

/** Each of some ascending numbers owns an equal part, however they are spaced. */
function levels(count: number, levelAt: (k: number) => number, expected: string): Parameter {
  const nearest = (value: number): number => {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (value > (levelAt(middle) + levelAt(middle + 1)) / 2) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    isOrdered: true,
    expected,
    valueAt: (u) => levelAt(Math.min(count - 1, Math.floor(u * count))),
    coordinateOf: (value) => (nearest(value as number) + 0.5) / count,
    allows: (x) =>
      typeof x === "number" && Math.abs(levelAt(nearest(x)) - x) <= 1e-15 * Math.abs(x),
    levelOf: (value) => levelAt(nearest(value)),
  };
}

function listed(given: readonly (number | boolean)[]): Parameter {
  const values = [...new Set(given)].sort((a, b) => +a - +b);
  const expected = `one of ${values.join(", ")}`;
  return {
    ...levels(values.length, (k) => +values[k]! + 0, expected),
    isBoolean: typeof given[0] === "boolean",
  };
}

function stepped(given: Interval, step: number): Parameter {
  const { min, max, scale } = given;
  // Rounded to the digits of the bounds and the step, so that three steps of 0.1 are 0.3.
  const size = Math.max(Math.abs(min), Math.abs(max));
  const levelAt = (k: number): number => {
    const exact = min + k * step;
    const digits = 14 - Math.ceil(Math.log10(size / Math.abs(exact)));
    return digits >= 1 ? withDigits(exact, digits) : 0;
  };
  const count = Math.floor((max - min) / step + 1e-9) + 1;
  const even = levels(count, levelAt, `a number from ${min} to ${max} in steps of ${step}`);
  if (scale === "linear") return even;
  const smooth = interval({ ...given, integer: false });
  const valueAt = (u: number): number | string =>
    even.valueAt(even.coordinateOf(smooth.valueAt(u)));
  return { ...even, valueAt, coordinateOf: (value) => smooth.coordinateOf(value) };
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
      const rounded = integer ? Math.round(exact) : withDigits(exact, digits);
      return Math.min(max, Math.max(min, rounded)) + 0;
    },
    coordinateOf: (value) => (warp(value as number) - low) / width,
    allows: (x) => typeof x === "number" && x >= min && x <= max && (!integer || x % 1 === 0),
  };
}

export function readParameter(given: Given, refuse: (problem: string) => never): Parameter {
  if (!("min" in given)) {
    return typeof given[0] === "string" ? categories(given as string[]) : listed(given as number[]);
  }
  const { min, max, integer, scale, step } = given;
  if (min >= max) refuse(`has min ${min} and max ${max}; expected min below max`);
  if (scale === "log" && min <= 0) refuse(`has min ${min}; expected above 0 on a log scale`);
  if (integer && (min % 1 !== 0 || max % 1 !== 0)) refuse("is an integer; expected whole bounds");
  if (step === undefined) return interval(given);
  if (step > max - min)
    refuse(`has a step of ${step}; expected at most the ${max - min} from min to max`);
  if (step < 1e-12 * Math.max(-min, max))
    refuse(`has a step of ${step}; expected one that its bounds have digits for`);
  if (integer && step % 1 !== 0) refuse("is an integer; expected a whole step");
  return stepped(given, step);
}
