import { definePolicy, leadersAmong, normalGammaPosterior, normalPosterior } from "@optilearn/core";
import { roundShares, sharesOf } from "./shares.js";

/**
 * Linear loss, LL(N): divides a batch so as to minimise a bound on the expected opportunity cost.
 * Asked for one decision it is LL(1), and its scores are the shares of that one.
 *
 * It suits large batches of independent alternatives, with unknown or known noise. O(n) for each
 * round of removing negative shares.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.10. Where their equation 4.38 weighs by the rate
 * b, this weighs by the noise variance b/a. The two agree when the shapes are equal, and only the
 * second has a limit as the noise becomes known.
 */
export const linearLoss = definePolicy({
  id: "linear-loss",
  summary: "Divides a batch so as to minimise a bound on the expected opportunity cost.",
  policyClass: "DLA",
  needs: [[normalGammaPosterior, normalPosterior]],
  options: {},
  create: () => ({
    choose: (situation) => ({ tied: leadersAmong(sharesOf(situation, 1), situation.eligible) }),
    assess(situation) {
      const values = sharesOf(situation, 1);
      const leaders = leadersAmong(values, situation.eligible);
      const probabilities = new Float64Array(values.length);
      for (const i of leaders) probabilities[i] = 1 / leaders.length;
      return { scores: { values }, probabilities };
    },
    allocate: (situation, size, random) =>
      roundShares(sharesOf(situation, size), situation.eligible, size, random),
  }),
});
