import { definePlugin } from "@optilearn/core";
import { bradleyTerry } from "./bradley-terry.js";
import { doubleThompson } from "./double-thompson.js";
import { duelsProblem } from "./duels.js";
import { duelRegretMetric, rankingErrorMetric } from "./metrics.js";
import { preferenceRanking } from "./preference-ranking.js";
import { randomDuel } from "./random-duel.js";

export default definePlugin({
  name: "optilearn-plugin-duelling",
  apiVersion: 1,
  parts: [
    bradleyTerry,
    doubleThompson,
    duelsProblem,
    duelRegretMetric,
    rankingErrorMetric,
    preferenceRanking,
    randomDuel,
  ],
});
