import { type Features, OptilearnError } from "@optilearn/core";
import { FeatureLayout, type FeatureRow } from "../features/feature-layout.js";
import type { Likeness } from "./feature-covariance.js";

/**
 * A subset's value is a sum of independent effects: one for each member, and one of its own. A
 * feature of 1 is a member that is present, and a category names the member that fills a place.
 */
export function sharedMembers(
  { memberSd, ownSd }: { memberSd: number; ownSd: number },
  example: Features,
): Likeness<FeatureRow> {
  const layout = new FeatureLayout(example, "features");
  return {
    sdName: "ownSd",
    sd: ownSd,
    place(features, index) {
      const row = layout.row(features);
      const j = row.findIndex((value) => typeof value === "number" && value !== 0 && value !== 1);
      if (j < 0) return row;
      throw new OptilearnError(
        "invalid-option",
        `The feature ${JSON.stringify(layout.names[j])} of alternative ${index} is ${row[j]}; a covariance from shared members expects 0, 1 or a category.`,
      );
    },
    between(a, b) {
      let common = 0;
      for (let j = 0; j < a.point.length; j++) {
        if (a.point[j] !== 0 && a.point[j] === b.point[j]) common++;
      }
      return memberSd * memberSd * common + (a === b ? a.sd * a.sd : 0);
    },
  };
}
