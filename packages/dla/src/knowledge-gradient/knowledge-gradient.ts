import {
  defineScorer,
  exactGain,
  field,
  finiteOutcomes,
  noise,
  normalPosterior,
  outcomeDraws,
  spread,
} from "@optilearn/core";
import { Costs, perCostOption } from "./costs.js";
import { drawsOption, gainIn, gainNeed, routeFor } from "./gain.js";
import { NormalLeaders } from "./normal-leaders.js";
import { gainObjectives } from "./objective.js";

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
    objective: field
      .oneOf(...gainObjectives)
      .default("highest-mean")
      .about("What the information is to improve."),
    perCost: perCostOption,
    draws: drawsOption,
  },
  create({ repeats, objective, perCost, draws }, { belief, require }) {
    const route = routeFor(belief, repeats, objective);
    if (route === "sampled") require([outcomeDraws, finiteOutcomes]);
    const costs = new Costs(perCost);
    const normalLeaders = new NormalLeaders(repeats);
    const hasBounds =
      objective === "highest-mean" &&
      [normalPosterior, exactGain, spread, noise].every((c) => belief.has(c));
    return {
      logarithmic: true,
      randomised: route === "sampled",
      score(situation, into, random) {
        const logGain = gainIn(situation, random, { route, draws, objective });
        costs.score(situation, into, (i) => logGain(i, repeats));
      },
      leaders: (situation) =>
        hasBounds && !costs.matter(situation.alternatives)
          ? normalLeaders.find(situation)
          : undefined,
    };
  },
});
