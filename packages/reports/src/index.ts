export { backtestReport } from "./backtest-report.js";
export { comparisonReport } from "./comparison-report.js";
export { suggestionReport } from "./suggestion-report.js";
