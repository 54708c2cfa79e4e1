import { definePlugin } from "@optilearn/core";
import { ikgFeasible } from "./ikg/ikg-feasible.js";
import { ikgGood } from "./ikg/ikg-good.js";
import { ikg } from "./ikg/ikg.js";
import { expectedImprovement } from "./improvement/expected-improvement.js";
import { sequentialKriging } from "./improvement/sequential-kriging.js";
import { topTwoEi } from "./improvement/top-two-ei.js";
import { knowledgeGradient } from "./knowledge-gradient/knowledge-gradient.js";
import { deterministicLookahead } from "./knowledge-gradient/deterministic-lookahead.js";
import { independentKg } from "./knowledge-gradient/independent-kg.js";
import { kgLeastRepeats } from "./knowledge-gradient/kg-least-repeats.js";
import { kgStar } from "./knowledge-gradient/kg-star.js";
import { onlineKg } from "./knowledge-gradient/online-kg.js";
import { informationCost } from "./information/information-cost.js";
import { linearLoss } from "./linear-loss/linear-loss.js";
import { decisionTree } from "./search/decision-tree.js";
import { rollout } from "./search/rollout.js";

/** Direct lookahead: policies that value what an experiment would teach. */
export const dlaPlugin = definePlugin({
  name: "@optilearn/dla",
  apiVersion: 1,
  parts: [
    knowledgeGradient,
    independentKg,
    kgStar,
    kgLeastRepeats,
    onlineKg,
    deterministicLookahead,
    informationCost,
    expectedImprovement,
    topTwoEi,
    sequentialKriging,
    linearLoss,
    ikg,
    ikgGood,
    ikgFeasible,
    decisionTree,
    rollout,
  ],
});
