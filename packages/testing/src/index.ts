export type { Check, CheckResult } from "./check.js";
export type { CheckOptions, CheckStudy, CheckTrial, PartCheckOptions } from "./check-options.js";
export { checksFor } from "./checks-for.js";
export { testConformance } from "./test-conformance.js";
