import { defineScorer, noise, spread } from "@optilearn/core";
import { scoreAgainstLeader, widenTies } from "./risk.js";

/**
 * The improved knowledge gradient: the rise that an experiment brings in an approximate
 * probability of selecting the best alternative.
 *
 * It suits a long search, in which its shares approach those that make errors rare fastest. On a
 * small budget the knowledge gradient does better. It ignores correlations. O(n).
 *
 * Yang, Gao and Ho, Improving the Knowledge Gradient Algorithm.
 */
export const ikg = defineScorer({
  id: "ikg",
  summary: "The rise in the probability of selecting the best alternative.",
  policyClass: "DLA",
  needs: [spread, noise],
  options: {},
  create: () => ({
    logarithmic: true,
    score: (situation, into) => scoreAgainstLeader(situation, 0, widenTies, into),
  }),
});
