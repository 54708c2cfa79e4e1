import { type Features, field, type ValueOf } from "@optilearn/core";

export const encodingField = field.list(
  field.either(
    field.record({ name: field.string(), level: field.string() }),
    field.record({
      name: field.string(),
      centre: field.finite(),
      scale: field.finite({ above: 0 }),
      isLogarithmic: field.boolean(),
      /** The column is 0 but on this side of its centre. */
      side: field.oneOf("above", "below").optional(),
    }),
  ),
);

/** How features or contexts become columns near 1 in size: one for each number and each level. */
export type Encoding = ValueOf<typeof encodingField>;
type Column = Encoding[number];
type NumberColumn = Extract<Column, { centre: number }>;

/** In sds. Beyond it a straight line is not to be trusted. */
const farthest = 5;

export interface Example {
  readonly features: Features | undefined;
  readonly weight: number;
}

interface Sample {
  readonly values: number[];
  readonly weights: number[];
}

/** The values, with any that lie far outside the bulk drawn in. One −999 must not set the scale. */
function winsorised(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  const tenth = Math.floor(sorted.length / 10);
  const [low, high] = [sorted[tenth]!, sorted.at(-1 - tenth)!];
  const reach = 2 * (high - low) || Infinity;
  return values.map((value) => Math.max(low - reach, Math.min(value, high + reach)));
}

function momentsOf({ values: given, weights }: Sample): {
  centre: number;
  scale: number;
  skew: number;
} {
  const values = winsorised(given);
  const total = weights.reduce((sum, weight) => sum + weight);
  const average = (of: (value: number) => number): number =>
    values.reduce((sum, value, k) => sum + (weights[k]! / total) * of(value), 0);
  const centre = values[0]! + average((value) => value - values[0]!);
  const scale = Math.sqrt(average((value) => (value - centre) ** 2));
  const skew = scale > 0 ? average((value) => ((value - centre) / scale) ** 3) : 0;
  return { centre, scale: scale || Math.abs(centre) || 1, skew };
}

/** A positive number with a long tail, such as an income, goes on a logarithmic axis. */
function numberColumn(name: string, sample: Sample): Column {
  const { values, weights } = sample;
  const plain = momentsOf(sample);
  const isTailed = plain.skew > 1.2 && values.every((value) => value > 0);
  const logs = isTailed && momentsOf({ values: values.map(Math.log), weights });
  const isLogarithmic = logs && Math.abs(logs.skew) < plain.skew / 2;
  const { centre, scale } = isLogarithmic ? logs : plain;
  return { name, centre, scale, isLogarithmic, side: undefined };
}

function placeOf({ isLogarithmic }: NumberColumn, value: number): number {
  return isLogarithmic ? Math.log(Math.max(Number.MIN_VALUE, value)) : value;
}

/** Columns that carry a number on past the ends of those that it has, if many values now lie there. */
function extensionsOf(columns: readonly NumberColumn[], { values }: Sample): Column[] {
  const first = columns[0]!;
  return (["above", "below"] as const).flatMap((side) => {
    const sign = side === "above" ? 1 : -1;
    const last = columns.findLast((column) => column.side === side) ?? first;
    const centre = last.centre + sign * farthest * last.scale;
    const beyond = values
      .map((value) => sign * (placeOf(first, value) - centre))
      .filter((gap) => gap > 0);
    if (beyond.length < Math.max(10, values.length / 50)) return [];
    const median = Float64Array.from(beyond).sort()[beyond.length >> 1]!;
    return [{ ...first, centre, scale: Math.max(median, 2 * last.scale), side }];
  });
}

/** When levels are many, one needs this share of the examples, so that ids crowd nothing out. */
const leastShare = 1 / 200;

/**
 * `known`, followed by what it lacks: all numbers, and up to `mostColumns` the commonest levels and
 * the extensions of numbers that have left their range.
 */
export function encodingOf(
  examples: readonly Example[],
  mostColumns: number,
  known: Encoding = [],
): Encoding {
  const numbers = new Map<string, Sample>();
  const levels = new Map<string, { name: string; level: string; weight: number }>();
  let total = 0;
  for (const { features, weight } of examples) {
    if (features) total += weight;
    for (const [name, value] of Object.entries<number | string>(features ?? {})) {
      if (typeof value === "string") {
        const key = JSON.stringify([name, value]);
        levels.set(key, { name, level: value, weight: weight + (levels.get(key)?.weight ?? 0) });
      } else {
        if (!numbers.has(name)) numbers.set(name, { values: [], weights: [] });
        numbers.get(name)!.values.push(value);
        numbers.get(name)!.weights.push(weight);
      }
    }
  }
  const least = levels.size > mostColumns ? leastShare * total : 0;
  for (const column of known)
    if ("level" in column) levels.delete(JSON.stringify([column.name, column.level]));
  const [needed, optional]: [Column[], Column[]] = [[...known], []];
  for (const [name, sample] of numbers) {
    const own = known.filter(
      (column): column is NumberColumn => "centre" in column && column.name === name,
    );
    if (own.length === 0) needed.push(numberColumn(name, sample));
    else optional.push(...extensionsOf(own, sample));
  }
  const common = [...levels.values()]
    .filter(({ weight }) => weight >= least)
    .sort((a, b) => b.weight - a.weight);
  optional.push(...common.map(({ name, level }) => ({ name, level })));
  return [...needed, ...optional.slice(0, Math.max(0, mostColumns - needed.length))];
}

/** A 1 for the intercept, and then the columns. What is missing counts as average. */
export function encode(encoding: Encoding, features: Features | undefined): number[] {
  const row = [1];
  for (const column of encoding) {
    const value: unknown = features && Reflect.get(features, column.name);
    if ("level" in column) row.push(value === column.level ? 1 : 0);
    else if (typeof value !== "number") row.push(0);
    else {
      const place = (placeOf(column, value) - column.centre) / column.scale;
      const [low, high] = [
        column.side === "above" ? 0 : -farthest,
        column.side === "below" ? 0 : farthest,
      ];
      row.push(Math.max(low, Math.min(place, high)));
    }
  }
  return row;
}
