import type { Warning } from "@optilearn/core";
import { figure } from "./figure.js";

/** A number among the features or the context, and the sd that its prior gives to a score. */
export interface Reach {
  readonly of: "feature" | "context";
  readonly name: string;
  /** Its largest size. */
  readonly largest: number;
  readonly reach: number;
}

/** Warns of the number whose reach is furthest outside the range that suits the scores. */
export function featureScale(reaches: readonly Reach[], least: number, most: number): Warning[] {
  const excessOf = ({ reach }: Reach): number =>
    reach > 0 ? Math.max(reach / most, least / reach) : 0;
  const worst = reaches.toSorted((a, b) => excessOf(b) - excessOf(a))[0];
  if (!worst || !(excessOf(worst) > 1)) return [];
  const harm =
    worst.reach > most
      ? "far too large for the prior, so that single outcomes swing the estimates"
      : "far too small for the prior, so that it can have no effect";
  const option = worst.of === "feature" ? "covariance" : "contextVariance";
  const message =
    `The ${worst.of} ${JSON.stringify(worst.name)} reaches ${figure(worst.largest)}, which is ${harm}. ` +
    `Centre and scale it to about 1, set ${option} to match, or leave the belief out.`;
  return [{ code: "feature-scale", message }];
}
