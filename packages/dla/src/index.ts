export { ikgFeasible } from "./ikg/ikg-feasible.js";
export { ikgGood } from "./ikg/ikg-good.js";
export { ikg } from "./ikg/ikg.js";
export { expectedImprovement } from "./improvement/expected-improvement.js";
export { sequentialKriging } from "./improvement/sequential-kriging.js";
export { topTwoEi } from "./improvement/top-two-ei.js";
export { knowledgeGradient } from "./knowledge-gradient/knowledge-gradient.js";
export { deterministicLookahead } from "./knowledge-gradient/deterministic-lookahead.js";
export { independentKg } from "./knowledge-gradient/independent-kg.js";
export { kgLeastRepeats } from "./knowledge-gradient/kg-least-repeats.js";
export { kgStar } from "./knowledge-gradient/kg-star.js";
export { onlineKg } from "./knowledge-gradient/online-kg.js";
export { informationCost } from "./information/information-cost.js";
export {
  bestNumberOfAlternatives,
  type BudgetSplit,
  type BudgetSplitOptions,
} from "./information/best-number-of-alternatives.js";
export {
  type InformationCurve,
  type InformationCurveOptions,
  informationCurves,
} from "./information/information-curves.js";
export { linearLoss } from "./linear-loss/linear-loss.js";
export { dlaPlugin } from "./plugin.js";
export { decisionTree } from "./search/decision-tree.js";
export type { DecisionValue } from "./search/decision-value.js";
export { type RolloutOptions, rolloutValues } from "./search/rollout-values.js";
export { rollout } from "./search/rollout.js";
export { type TreeOptions, treeValues } from "./search/tree-values.js";
