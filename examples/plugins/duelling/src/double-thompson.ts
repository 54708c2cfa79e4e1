import { definePolicy, leadersAmong, truthDraws } from "@optilearn/core";
import { matchups } from "./matchups.js";

/**
 * Double Thompson sampling: the best of one draw of the strengths duels the best of another.
 *
 * It suits cumulative regret. Once it is sure, the best alternative duels itself, which costs
 * nothing and teaches nothing. Two draws a decision.
 *
 * Sui, Zhuang, Burdick and Yue, Multi-dueling Bandits with Dependent Arms, call it self-sparring.
 */
export const doubleThompson = definePolicy({
  id: "double-thompson",
  summary: "A duel between the best alternatives of two random draws from the belief.",
  policyClass: "CFA",
  needs: [matchups, truthDraws],
  options: {},
  create: () => ({
    ignoresPending: true,
    choose({ belief, alternatives, eligible }, random) {
      const strengths = new Float64Array(alternatives.size);
      function champion(): number {
        belief.use(truthDraws).drawTruth(random, strengths, eligible);
        const leaders = leadersAmong(strengths, eligible);
        return leaders[random.integer(leaders.length)]!;
      }
      return { index: champion(), against: [champion()] };
    },
  }),
});
