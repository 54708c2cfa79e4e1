export { backtest } from "./backtest/backtest.js";
export type { Average } from "./backtest/gap-curve.js";
export type { Backtest, BacktestDetails, BacktestOptions } from "./backtest/searches.js";
export type { TableOptions, TableSource } from "./options.js";
export type {
  ExperimentDetails,
  ExperimentOptions,
  ExperimentPlan,
  Prediction,
} from "./suggest/experiments.js";
export { suggest } from "./suggest/suggest.js";
export type { Allocation, TrafficOptions, TrafficPlan } from "./suggest/traffic.js";
export type { TableWarning, TableWarningCode, WithWarnings } from "./warnings.js";
