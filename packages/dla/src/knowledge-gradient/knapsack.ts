import { limits, OptilearnError } from "@optilearn/core";

/** The recursion takes time in the square of the budget, so its steps are limited as well. */
const mostSteps = 40 * limits.states;

export function requirePlannable(alternatives: number, budget: number): void {
  const states = alternatives * (budget + 1);
  const steps = (states * budget) / 2;
  if (states <= limits.states && steps <= mostSteps) return;
  const excess =
    states > limits.states
      ? `${states} states, and the limit is ${limits.states}`
      : `${steps} steps, and the limit is ${mostSteps}`;
  throw new OptilearnError(
    "limit-exceeded",
    `A plan of ${budget} experiments over ${alternatives} alternatives takes ${excess}. ` +
      'Give "deterministic-lookahead" a shorter horizon, or use "kg-star".',
  );
}

/**
 * The repeats of each alternative, at most `budget` in all, with the highest total gain. A row
 * holds the log gains of 0, 1, 2, … repeats. Repeats that add nothing are left unplanned.
 */
export function planRepeats(logGains: readonly Float64Array[], budget: number): number[] {
  // In units of the largest gain, a plan is found even if every gain would underflow.
  const unit = logGains.reduce((top, row) => row.reduce((a, b) => Math.max(a, b), top), -Infinity);
  if (unit === -Infinity) return logGains.map(() => 0);

  const width = budget + 1;
  const choices = new Int32Array(logGains.length * width);
  const values = new Float64Array(width);
  for (let x = logGains.length - 1; x >= 0; x--) {
    const gains = logGains[x]!.map((log) => (log === unit ? 1 : Math.exp(log - unit)));
    // Downwards, so that the values read are still those of the later alternatives alone.
    for (let left = budget; left > 0; left--) {
      const most = Math.min(left, gains.length - 1);
      for (let repeats = 1; repeats <= most; repeats++) {
        const value = gains[repeats]! + values[left - repeats]!;
        if (value <= values[left]!) continue;
        values[left] = value;
        choices[x * width + left] = repeats;
      }
    }
  }

  let left = budget;
  return logGains.map((_, x) => {
    const repeats = choices[x * width + left]!;
    left -= repeats;
    return repeats;
  });
}
