import { defineScorer, field } from "@optilearn/core";
import { scoreWithBonus } from "./count-bonus.js";

/**
 * UCB-E: mean + √(theta / count).
 *
 * It suits finding the best alternative within a budget. The best `theta` grows with the budget
 * and depends on the unknown gaps, so it must be tuned. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.12.2.
 */
export const ucbE = defineScorer({
  id: "ucb-e",
  summary: "The mean plus √(theta / count).",
  policyClass: "CFA",
  options: {
    theta: field.number({ min: 0 }).default(2).about("The squared bonus after one observation."),
  },
  create: ({ theta }) => ({
    score: (situation, into) => scoreWithBonus(situation, Math.sqrt(theta), into),
  }),
});
