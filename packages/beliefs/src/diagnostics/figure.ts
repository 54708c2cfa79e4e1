/** A number as a warning shows it. */
export function figure(value: number): number {
  return Number(value.toPrecision(3));
}
