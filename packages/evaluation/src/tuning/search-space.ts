import {
  buildPart,
  decode,
  type Features,
  type Registry,
  type Space,
  type Spec,
} from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { choicesField, rangeField, vectorField } from "./experiment.js";
import { isList, isObject, refuseParameter, type Values } from "./option-path.js";

/** One real coordinate of a stochastic search. */
export interface Axis {
  readonly start: number;
  readonly step: number;
  readonly min: number;
  readonly max: number;
}

/** One tuned option, laid along one axis or several. */
export interface TunedOption {
  readonly path: string;
  readonly axes: readonly Axis[];
  valueAt(coordinates: readonly number[]): unknown;
  /** Values that the part must accept. */
  readonly ends: readonly unknown[];
  /** How many values it has, and each by its place; absent for a continuum. */
  readonly levels?: { readonly count: number; at(place: number): unknown } | undefined;
  /** As a parameter of a `box`, with the value that a point's entry stands for. */
  readonly side?: { readonly given: unknown; valueOf(entry: unknown): unknown };
}

const unitAxis = (start: number): Axis => ({ start, step: 0.3, min: 0, max: 1 });

function rangeDial(path: string, given: unknown, start: unknown, registry: Registry): TunedOption {
  const range = decode(rangeField, given, `tune.parameters.${path}`);
  const { min, max, integer } = range;
  const { product: line } = buildPart<Space>(registry, {
    kind: "space",
    spec: { use: "box", parameters: { [path]: range } },
    path: "tune",
    random: createRandom(0),
    members: ["pointAt", "coordinatesOf"],
    setup: {},
  });
  const from =
    typeof start === "number"
      ? line.coordinatesOf({ [path]: Math.min(max, Math.max(min, start)) })[0]!
      : 0.5;
  return {
    path,
    axes: [unitAxis(from)],
    valueAt: (coordinates): unknown => Reflect.get(line.pointAt(coordinates), path),
    ends: [min, max],
    levels: integer ? { count: max - min + 1, at: (place) => min + place } : undefined,
    side: { given: range, valueOf: (entry) => entry },
  };
}

function choiceDial(path: string, given: unknown, start: unknown): TunedOption {
  const choices = decode(choicesField, given, `tune.parameters.${path}`);
  const count = choices.length;
  const place = choices.findIndex((choice) => JSON.stringify(choice) === JSON.stringify(start));
  return {
    path,
    axes: [unitAxis(place < 0 ? 0.5 : (place + 0.5) / count)],
    valueAt: ([u]) => choices[Math.min(count - 1, Math.floor(u! * count))],
    ends: choices,
    levels: { count, at: (k) => choices[k] },
    side: { given: choices.map((_, k) => String(k)), valueOf: (entry) => choices[Number(entry)] },
  };
}

function vectorDial(path: string, given: unknown, start: unknown): TunedOption {
  const bounds = decode(vectorField, given, `tune.parameters.${path}`);
  const { step, min = -Infinity, max = Infinity } = bounds;
  if (min >= max) refuseParameter(path, `has min ${min} and max ${max}; expected min below max`);
  const weights = isList(start) ? Array.from(start) : [];
  if (weights.length === 0 || !weights.every((x) => typeof x === "number")) {
    refuseParameter(path, 'has a "step", but the option holds no list of numbers to step from');
  }
  const clamp = (x: number): number => Math.min(max, Math.max(min, x));
  const decimals = Math.min(100, Math.max(0, 3 - Math.floor(Math.log10(step))));
  return {
    path,
    axes: weights.map((x) => ({ start: clamp(x), step, min, max })),
    valueAt: (coordinates) => coordinates.map((x) => clamp(Number(x.toFixed(decimals))) + 0),
    ends: [min, max].filter(Number.isFinite).map((end) => weights.map(() => end)),
  };
}

export function tunedOptionOf(
  path: string,
  given: unknown,
  start: unknown,
  registry: Registry,
): TunedOption {
  if (isList(given)) return choiceDial(path, given, start);
  if (!isObject(given)) {
    refuseParameter(
      path,
      "is a single value; expected { min, max }, { step } or a list of choices",
    );
  }
  return "step" in given ? vectorDial(path, given, start) : rangeDial(path, given, start, registry);
}

/** The options at a point that has a coordinate for each axis of each option. */
export function valuesAt(tuned: readonly TunedOption[], coordinates: readonly number[]): Values {
  let next = 0;
  return Object.fromEntries(
    tuned.map((option) => [
      option.path,
      option.valueAt(coordinates.slice(next, (next += option.axes.length))),
    ]),
  );
}

/** For options that all have a `side`. */
export function boxOf(tuned: readonly TunedOption[]): {
  box: Spec;
  valuesOf: (point: Features) => Values;
} {
  const parameters = Object.fromEntries(tuned.map(({ path, side }) => [path, side!.given]));
  return {
    box: { use: "box", parameters },
    valuesOf: (point) =>
      Object.fromEntries(
        tuned.map(({ path, side }) => [path, side!.valueOf(Reflect.get(point, path))]),
      ),
  };
}
