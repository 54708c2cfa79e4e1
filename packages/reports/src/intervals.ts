import { normalQuantile, studentQuantile } from "@optilearn/math";
import { plusMinus } from "@optilearn/tables/internal/text";
import type { Figure } from "optilearn";
import type { CurvePoint } from "./charts/curves.js";

/** Half the width of a normal 95% interval, in standard deviations. */
export const normalHalfWidth = normalQuantile(0.975);

/** Half the width of the 95% interval of an average over runs; NaN if there is none. */
function halfWidthOf({ standardError }: Figure, runs: number): number {
  if (standardError === null || runs < 2) return NaN;
  return studentQuantile(0.975, runs - 1) * standardError;
}

export function intervalOf(figure: Figure, runs: number): [number, number] | null {
  const halfWidth = halfWidthOf(figure, runs);
  if (figure.mean === null || Number.isNaN(halfWidth)) return null;
  return [figure.mean - halfWidth, figure.mean + halfWidth];
}

export function curvePoint(x: number, figure: Figure, runs: number): CurvePoint {
  return { x, y: figure.mean ?? NaN, halfWidth: halfWidthOf(figure, runs) };
}

export function figureText(figure?: Figure): string {
  return figure && figure.mean !== null
    ? plusMinus(figure.mean, figure.standardError)
    : "no figure";
}
