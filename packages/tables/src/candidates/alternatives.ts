import type { Study } from "@optilearn/core";
import { type Candidates, featuresOf } from "./candidates.js";

/** The candidates as a learner takes them. The id of each is its index. */
export function alternativesOf(candidates: Candidates): Study["alternatives"] {
  if (candidates.features.length === 0) return candidates.firstRow.length;
  return candidates.firstRow.map((row, i) => ({
    id: String(i),
    features: featuresOf(candidates, row),
  }));
}
