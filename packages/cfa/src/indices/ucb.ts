import { defineScorer, field } from "@optilearn/core";
import { scoreWithBonus } from "./count-bonus.js";

/**
 * An upper confidence bound: mean + theta · √(ln n / count), after n observations in all.
 *
 * It suits cumulative reward and needs only means. `theta` is in the units of the outcome, and
 * every alternative is tried once first, however many there are. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.21.
 */
export const ucb = defineScorer({
  id: "ucb",
  summary: "The mean plus theta × √(ln n / count).",
  policyClass: "CFA",
  options: {
    theta: field.number({ min: 0 }).default(1).about("The bonus, in the units of the outcome."),
  },
  create: ({ theta }) => ({
    score: (situation, into) =>
      scoreWithBonus(situation, theta * Math.sqrt(Math.log(situation.observations)), into),
  }),
});
