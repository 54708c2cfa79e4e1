import { defineScorer, field } from "@optilearn/core";
import { curvesIn } from "./curves.js";
import { drawsOption, gainNeed, routeFor } from "./gain.js";
import { planRepeats, requirePlannable } from "./knapsack.js";

/**
 * Plans the whole remaining budget so that the sum of the alternatives' gains is highest, and
 * scores each by its planned repeats. The plan is made afresh at every step.
 *
 * It suits noisy experiments and a budget too small to try everything properly. It adds gains as
 * if each alternative were the only one tried. O(n·R²) for a budget of R.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.4.
 */
export const deterministicLookahead = defineScorer({
  id: "deterministic-lookahead",
  summary: "The repeats that the best plan for the remaining budget gives each alternative.",
  policyClass: "DLA",
  needs: [gainNeed],
  options: {
    horizon: field.integer({ min: 1 }).optional().about("Plans at most this many experiments."),
    draws: drawsOption,
  },
  create({ horizon = Infinity, draws }, { belief, alternatives, budget, refuse }) {
    const longest = Math.min(horizon, budget);
    if (longest === Infinity)
      refuse("", "needs the study to have a budget, or a horizon of its own");
    requirePlannable(alternatives.size, longest);
    const route = routeFor(belief, longest);
    return {
      randomised: route === "sampled",
      score(situation, into, random) {
        const { eligible } = situation;
        const remaining = Math.min(horizon, situation.remaining);
        requirePlannable(eligible.length, remaining);
        const curveOf = curvesIn({ ...situation, remaining }, random, { route, draws });
        const logGains = Array.from(eligible, (i) => {
          const curve = curveOf(i);
          return new Float64Array(curve.horizon + 1).map((_, r) =>
            r === 0 ? -Infinity : curve.logGain(r),
          );
        });
        planRepeats(logGains, remaining).forEach((repeats, k) => (into[eligible[k]!] = repeats));
      },
    };
  },
});
