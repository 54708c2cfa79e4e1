import { defineScorer, maxAmong, spread } from "@optilearn/core";
import { logExpectedExcess } from "@optilearn/math";
import { normalMoments } from "./normal-moments.js";

/**
 * Expected improvement: how far an alternative's true value is expected to exceed the highest
 * mean, sd · f((mean − highest)/sd). It is taken on the belief's latent scale, if it has one.
 *
 * It suits experiments with little noise, and large tables, as it needs no covariances. It values
 * an experiment as if it revealed the truth, so under heavy noise it dwells on the leader. O(n).
 *
 * Powell and Ryzhov, Optimal Learning, section 4.8.
 */
export const expectedImprovement = defineScorer({
  id: "expected-improvement",
  summary: "The expected excess of the true value over the highest mean.",
  policyClass: "DLA",
  needs: [spread],
  options: {},
  create: () => ({
    logarithmic: true,
    score({ belief, active, eligible }, into) {
      const { means, variances } = normalMoments(belief);
      const highest = maxAmong(means, active);
      for (let k = 0; k < eligible.length; k++) {
        const i = eligible[k]!;
        into[i] = logExpectedExcess(means[i]! - highest, Math.sqrt(variances[i]!));
      }
    },
  }),
});
