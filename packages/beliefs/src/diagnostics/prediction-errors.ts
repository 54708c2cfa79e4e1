import { field, type Warning } from "@optilearn/core";
import { figure } from "./figure.js";
import { isMisjudged } from "./noise-mismatch.js";

/** How many outcomes were predicted, and the sum of their squared errors in predicted sds. */
export type PredictionErrors = readonly [count: number, squares: number];

export const predictionErrorsField = field
  .list(field.finite({ min: 0 }), { length: 2 })
  .default([0, 0]);

export function withError(
  [count, squares]: PredictionErrors,
  error: number,
  variance: number,
): PredictionErrors {
  return variance > 0
    ? [count + 1, squares + Math.min(1e12, (error * error) / variance)]
    : [count, squares];
}

/** The check for outcomes that are never repeats, because their context or their time differs. */
export function poorPredictions([count, squares]: PredictionErrors, options: string): Warning[] {
  // The first predictions rest on the prior, and a wide one makes their errors look small.
  if (!isMisjudged(squares, count) || (squares < count && count < 50)) return [];
  const message =
    `Outcomes miss their predictions by ${figure(Math.sqrt(squares / count))} times as much as the ` +
    `belief expects, so it is ${squares > count ? "too sure" : "too doubtful"}. Set ${options} to ` +
    "the scale of your outcomes.";
  return [{ code: "noise-mismatch", message }];
}
