/** The cubic through four evenly spaced values from `first` on, at `t` past the second. */
export function cubicAt(values: Float64Array, first: number, t: number): number {
  const a = values[first]!;
  const b = values[first + 1]!;
  const c = values[first + 2]!;
  const d = values[first + 3]!;
  const bend = (2 - t) * (a - 2 * b + c) + (1 + t) * (b - 2 * c + d);
  return b + t * (c - b - (1 - t) * bend * (1 / 6));
}
