// For Optilearn's own packages, which pin this one's version. Anything here may change.
export { backtestFrom } from "../backtest/backtest-from.js";
export type { Caller } from "../caller.js";
export { type ColumnRoles, featuresOf } from "../candidates/candidates.js";
export { type Measurements, readMeasurements } from "../candidates/measurements.js";
export { type LogRoles, readLog } from "../logs/read-log.js";
export { readingShape } from "../option-fields.js";
export type { TableFormat } from "../reading/format.js";
export { readTable } from "../reading/read-table.js";
export { planFrom } from "../suggest/plan.js";
export { collectingWarnings } from "../caller.js";
