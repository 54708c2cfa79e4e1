export { compare, type CompareOptions } from "./comparison/compare.js";
export type { Arena, Contender, Experiment } from "./comparison/experiment.js";
export { type Job, type JobResult, Tournament } from "./comparison/tournament.js";
export type {
  Comparison,
  Difference,
  Failure,
  Figure,
  PolicyResult,
  ProblemResult,
  Timing,
} from "./comparison/results.js";
export { defineMetric } from "./metrics/metric.js";
export type { Metric, MetricSetup, Scene, Tally } from "./metrics/metric.js";
export { evaluationPlugin } from "./plugin.js";
export { defineProblem } from "./problems/problem.js";
export type {
  ListedWorld,
  Problem,
  ProblemSetup,
  Pull,
  Round,
  SpaceWorld,
  World,
} from "./problems/problem.js";
export { experimentsUsedMetric, timePerDecisionMetric } from "./metrics/effort.js";
export {
  dynamicRegretMetric,
  opportunityCostMetric,
  pseudoRegretMetric,
  staticRegretMetric,
  wrongPullsMetric,
} from "./metrics/regrets.js";
export {
  competitiveRatioMetric,
  cumulativeRewardMetric,
  finalRewardMetric,
  rewardQuantileMetric,
} from "./metrics/rewards.js";
export {
  correctSelectionMetric,
  indifferenceZoneMetric,
  subsetCoverageMetric,
  subsetSizeMetric,
} from "./metrics/selection.js";
export { singleGainStepsMetric, stalledStepsMetric } from "./metrics/stalling.js";
export type { TunedParameter, TuningExperiment, TuningSettings } from "./tuning/experiment.js";
export type { TestedSetting, Tuning, TuningResult } from "./tuning/results.js";
export { tune } from "./tuning/tune.js";
export type { ReplayEstimate } from "./off-policy/intervals.js";
export type { LoggedDecision } from "./off-policy/log.js";
export { type Replay, replay, type ReplayOptions } from "./off-policy/replay.js";
export { armsProblem } from "./problems/arms.js";
export { contextualProblem } from "./problems/contextual.js";
export { functionProblem } from "./problems/function.js";
export { surfaceProblem } from "./problems/surface.js";
export { tableProblem } from "./problems/table.js";
export {
  ackleyProblem,
  braninProblem,
  goldsteinProblem,
  hyperEllipsoidProblem,
  pinterProblem,
  rastriginProblem,
} from "./problems/test-bed/landscapes.js";
export { newsvendorProblem } from "./problems/test-bed/newsvendor.js";
export { pricingProblem } from "./problems/test-bed/pricing.js";
export { arrivingProblem } from "./problems/wrappers/arriving.js";
export { delayedProblem } from "./problems/wrappers/delayed.js";
export { driftingProblem } from "./problems/wrappers/drifting.js";
export { intermittentProblem } from "./problems/wrappers/intermittent.js";
export { switchingProblem } from "./problems/wrappers/switching.js";
