import { decode, field, type Range } from "@optilearn/core";

export type PerAlternative<Name extends string> = Readonly<
  Record<Name, number | readonly number[]>
>;

export function average(option: number | readonly number[]): number {
  return typeof option === "number" ? option : option.reduce((a, b) => a + b / option.length, 0);
}

/**
 * Reads the prior that comes with a new alternative. What it leaves out is taken from the
 * belief's own option, averaged if that was a list.
 */
export function newcomerPrior<Name extends string>(
  ranges: Readonly<Record<Name, Range>>,
  options: NoInfer<PerAlternative<Name>>,
  prior: unknown,
): Record<Name, number> {
  const shape = Object.fromEntries(
    Object.entries<Range>(ranges).map(([name, range]) => [name, field.number(range).optional()]),
  );
  const given = decode(field.record(shape), prior ?? {}, "prior");
  return Object.fromEntries(
    Object.keys(ranges).map((name) => [name, given[name] ?? average(options[name as Name])]),
  ) as Record<Name, number>;
}

export function appended(values: Float64Array, value: number): Float64Array {
  const longer = new Float64Array(values.length + 1);
  longer.set(values);
  longer[values.length] = value;
  return longer;
}
