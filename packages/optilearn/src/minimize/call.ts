import { type Decision, limits } from "@optilearn/core";
import type { SearchTrial } from "./options.js";

/** Gives the outcome of one trial. To throw, or to give anything but a finite number, is to fail it. */
export type SearchFunction<Point> = (parameters: Point) => number | PromiseLike<number>;

export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export interface Call<Point> {
  readonly decision: Decision;
  readonly trial: SearchTrial<Point>;
  readonly threw: boolean;
}

export async function call<Point>(
  objective: SearchFunction<Point>,
  decision: Decision,
): Promise<Call<Point>> {
  const parameters = decision.features as Point;
  try {
    const outcome: unknown = await objective({ ...parameters });
    if (typeof outcome === "number" && Math.abs(outcome) <= limits.magnitude)
      return { decision, trial: { parameters, outcome }, threw: false };
    const error = new Error(
      `The function gave ${typeof outcome === "number" ? outcome : `a value of type ${typeof outcome}`}; expected a finite number.`,
    );
    // NaN may be a diverged trial, but what is no number at all is a mistake.
    return { decision, trial: { parameters, error }, threw: typeof outcome !== "number" };
  } catch (error) {
    return {
      decision,
      trial: { parameters, error: error ?? new Error("The function threw nothing.") },
      threw: true,
    };
  }
}
