import { type Features, field, type ValueOf } from "@optilearn/core";

export const encodingField = field.list(
  field.either(
    field.record({ name: field.string(), level: field.string() }),
    field.record({
      name: field.string(),
      centre: field.finite(),
      scale: field.finite({ above: 0 }),
      isLogarithmic: field.boolean(),
    }),
  ),
);

/** How features or contexts become columns near 1 in size: one for each number and each level. */
export type Encoding = ValueOf<typeof encodingField>;
type Column = Encoding[number];

/** In sds. Beyond it a straight line is not to be trusted. */
const farthest = 5;

export interface Example {
  readonly features: Features | undefined;
  readonly weight: number;
}

function momentsOf(
  values: readonly number[],
  weights: readonly number[],
): { centre: number; scale: number; skew: number } {
  const total = weights.reduce((sum, weight) => sum + weight);
  const average = (of: (value: number) => number): number =>
    values.reduce((sum, value, k) => sum + (weights[k]! / total) * of(value), 0);
  const centre = values[0]! + average((value) => value - values[0]!);
  const scale = Math.sqrt(average((value) => (value - centre) ** 2));
  const skew = scale > 0 ? average((value) => ((value - centre) / scale) ** 3) : 0;
  return { centre, scale: scale || Math.abs(centre) || 1, skew };
}

/** A positive number with a long tail, such as an income, goes on a logarithmic axis. */
function numberColumn(name: string, values: readonly number[], weights: readonly number[]): Column {
  const plain = momentsOf(values, weights);
  const logs =
    plain.skew > 1.5 &&
    values.every((value) => value > 0) &&
    momentsOf(values.map(Math.log), weights);
  const isLogarithmic = logs && Math.abs(logs.skew) < plain.skew / 2;
  const { centre, scale } = isLogarithmic ? logs : plain;
  return { name, centre, scale, isLogarithmic };
}

/** `known`, followed by what it lacks: all numbers, and the commonest levels up to `mostColumns`. */
export function encodingOf(
  examples: readonly Example[],
  mostColumns: number,
  known: Encoding = [],
): Encoding {
  const numbers = new Map<string, { values: number[]; weights: number[] }>();
  const levels = new Map<string, { name: string; level: string; weight: number }>();
  for (const { features, weight } of examples) {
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
  for (const column of known) {
    if ("level" in column) levels.delete(JSON.stringify([column.name, column.level]));
    else numbers.delete(column.name);
  }
  const room = Math.max(0, mostColumns - known.length - numbers.size);
  const commonest = [...levels.values()].sort((a, b) => b.weight - a.weight).slice(0, room);
  return [
    ...known,
    ...Array.from(numbers, ([name, { values, weights }]) => numberColumn(name, values, weights)),
    ...commonest.map(({ name, level }) => ({ name, level })),
  ];
}

/** A 1 for the intercept, and then the columns. What is missing counts as average. */
export function encode(encoding: Encoding, features: Features | undefined): number[] {
  const row = [1];
  for (const column of encoding) {
    const value: unknown = features && Reflect.get(features, column.name);
    if ("level" in column) row.push(value === column.level ? 1 : 0);
    else if (typeof value !== "number") row.push(0);
    else {
      const place = column.isLogarithmic ? Math.log(Math.max(0, value)) : value;
      row.push(Math.max(-farthest, Math.min((place - column.centre) / column.scale, farthest)));
    }
  }
  return row;
}
