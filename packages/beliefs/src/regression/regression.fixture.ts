import { createLearner, knowledgeGradient } from "optilearn";

export const described = (rows) => rows.map((features, i) => ({ id: String(i), features }));

export const learnerOf = (alternatives, belief, more = {}) =>
  createLearner({ alternatives, belief, policy: knowledgeGradient(), seed: 1, ...more });

/** What `explain` says, in the order of the numbered alternatives. */
export const rowsOf = (learner, context?) =>
  learner.explain({ context }).toSorted((a, b) => a.alternative - b.alternative);
