/** A count, a mean and a sum of squared deviations. As plain data, it can cross to another thread. */
export type Moments = [count: number, mean: number, squares: number];

export const noMoments = (): Moments => [0, 0, 0];

/** Adds `other` to `into`, without the cancellation of raw sums of squares. */
export function mergeMoments(into: Moments, [count, mean, squares]: Readonly<Moments>): void {
  if (count === 0) return;
  const total = into[0] + count;
  const gap = mean - into[1];
  into[2] += squares + (gap * gap * into[0] * count) / total;
  into[1] += gap * (count / total);
  into[0] = total;
}

/** NaN stands for a run with no figure, and is passed over. */
export function addValue(into: Moments, value: number): void {
  if (!Number.isNaN(value)) mergeMoments(into, [1, value, 0]);
}

export function momentsOf(values: Iterable<number>): Moments {
  const moments = noMoments();
  for (const value of values) addValue(moments, value);
  return moments;
}

/** Of the mean. NaN with fewer than two values. */
export function standardErrorOf([count, , squares]: Readonly<Moments>): number {
  return count < 2 ? NaN : Math.sqrt(squares / (count - 1) / count);
}
