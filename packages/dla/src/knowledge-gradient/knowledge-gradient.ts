import { defineScorer, exactGain, field, noise, normalPosterior, spread } from "@optilearn/core";
import { gainIn, gainNeed, isGainSampled } from "./gain.js";
import { normalLeaders } from "./normal-leaders.js";

/**
 * The knowledge gradient: the rise in the highest mean that an experiment is expected to bring.
 *
 * It suits a small budget spent on finding the best alternative, and is optimal for the last
 * experiment. Where one outcome can hardly change the choice it undervalues them all, and more
 * `repeats` mend that. O(n) for independent beliefs and O(n²) for correlated ones.
 *
 * Powell and Ryzhov, Optimal Learning, sections 4.2 to 4.7.
 */
export const knowledgeGradient = defineScorer({
  id: "knowledge-gradient",
  summary: "The expected rise in the highest mean from one more experiment.",
  policyClass: "DLA",
  needs: [gainNeed],
  options: {
    repeats: field.integer({ min: 1 }).default(1).about("Values this many repeats of each."),
    draws: field.integer({ min: 1 }).default(200).about("For a belief with no exact gain."),
  },
  create({ repeats, draws }, { belief }) {
    const isNormal = [normalPosterior, exactGain, spread, noise].every((c) => belief.has(c));
    return {
      logarithmic: true,
      randomised: isGainSampled(belief),
      score(situation, into, random) {
        const logGain = gainIn(situation, random, draws);
        for (const i of situation.eligible) into[i] = logGain(i, repeats);
      },
      leaders: (situation) => (isNormal ? normalLeaders(situation, repeats) : undefined),
    };
  },
});
