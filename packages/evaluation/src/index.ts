export { compare, type CompareOptions } from "./comparison/compare.js";
export type { Arena, Contender, Experiment } from "./comparison/experiment.js";
export { type Job, type JobResult, Tournament } from "./comparison/tournament.js";
export type * from "./comparison/results.js";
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
export * from "./metrics/effort.js";
export * from "./metrics/regrets.js";
export * from "./metrics/rewards.js";
export * from "./metrics/selection.js";
export * from "./metrics/stalling.js";
