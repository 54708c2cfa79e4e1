import { defineScorer } from "@optilearn/core";
import { scoreWithBonus } from "./count-bonus.js";

/**
 * UCB1: mean + √(2 ln n / count), after n observations in all.
 *
 * Its regret is logarithmic for any outcomes in [0, 1]. The price of that guarantee is far more
 * exploration than most problems need. For other ranges use `ucb`. O(n).
 *
 * Auer, Cesa-Bianchi and Fischer, Finite-time Analysis of the Multiarmed Bandit Problem.
 */
export const ucb1 = defineScorer({
  id: "ucb1",
  summary: "The mean plus √(2 ln n / count), for outcomes between 0 and 1.",
  policyClass: "CFA",
  options: {},
  create: () => ({
    score: (situation, into) =>
      scoreWithBonus(situation, Math.sqrt(2 * Math.log(situation.observations)), into),
  }),
});
