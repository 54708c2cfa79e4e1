import { createLearner } from "optilearn";

/** The policy's scores for the two alternatives of a study. */
export function scoresOf(study) {
  const explanations = createLearner({ alternatives: 2, ...study }).explain();
  return explanations.map(({ score }) => score);
}
