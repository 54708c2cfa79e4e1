export { bradleyTerry } from "./bradley-terry.js";
export { doubleThompson } from "./double-thompson.js";
export { duelsProblem } from "./duels.js";
export { duelRegretMetric, rankingErrorMetric } from "./metrics.js";
export { preferenceRanking } from "./preference-ranking.js";
export { randomDuel } from "./random-duel.js";
export { type Lead, type Matchups, matchups } from "./matchups.js";
export { default } from "./plugin.js";
