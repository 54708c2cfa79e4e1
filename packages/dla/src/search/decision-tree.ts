import { defineScorer, field, finiteOutcomes, learningModel } from "@optilearn/core";
import { deepestWithin, treeTooLarge } from "./tree-size.js";
import { treeValues } from "./tree-values.js";

/**
 * Searches every sequence of choices and outcomes. The score is the Q-value: the expected sum of
 * outcomes over the depth, or for the final objective the expected highest mean at its end.
 *
 * It is optimal when the depth covers the budget, but takes O((n · outcomes)^depth) steps.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.7.5.
 */
export const decisionTree = defineScorer({
  id: "decision-tree",
  summary: "The value of each choice in the full tree of choices and outcomes.",
  policyClass: "DLA",
  needs: [finiteOutcomes],
  options: {
    depth: field
      .integer({ min: 1 })
      .default(2)
      .about("Decisions to look ahead, within the budget."),
  },
  create({ depth }, { alternatives, budget }) {
    // Two outcomes are the fewest that teach anything. The search itself counts the true number.
    const deepest = deepestWithin(2 * alternatives.size);
    if (Math.min(depth, budget) > deepest) {
      throw treeTooLarge(
        `With ${alternatives.size} alternatives the depth can be at most ${deepest}, not ${depth}. Lower it, or use "rollout".`,
      );
    }
    return {
      score(situation, into) {
        const remaining = Math.max(1, Math.min(depth, situation.remaining));
        const model = learningModel({ ...situation, remaining });
        if (situation.objective === "cumulative") delete model.finalValue;
        for (const { decision, value } of treeValues(model, { depth: remaining })) {
          into[decision] = value;
        }
      },
    };
  },
});
