import { floor } from "./combinators/floor.js";
import { mixture } from "./combinators/mixture.js";
import { select } from "./combinators/select.js";
import { warmUp } from "./combinators/warm-up.js";
import { weightedSum } from "./combinators/weighted-sum.js";
import { geometric } from "./schedules/geometric.js";
import { harmonic } from "./schedules/harmonic.js";
import { ramp } from "./schedules/ramp.js";
import { timetable } from "./schedules/timetable.js";
import { tunedOnline } from "./schedules/tuned-online.js";
import { definePlugin } from "./registry/plugin.js";
import { argmax } from "./selectors/argmax.js";
import { epsilon } from "./selectors/epsilon.js";
import { softmax } from "./selectors/softmax.js";
import { topTwo } from "./selectors/top-two.js";
import { box } from "./spaces/box.js";
import { spaceFilling } from "./spaces/space-filling.js";
import { subsets } from "./spaces/subsets.js";
import { expectedLoss } from "./stopping/expected-loss.js";
import { probabilityBest } from "./stopping/probability-best.js";

/** The selectors, the spaces, the general stopping rules, and the parts that join other parts. */
export const corePlugin = definePlugin({
  name: "@optilearn/core",
  apiVersion: 1,
  parts: [
    select,
    weightedSum,
    warmUp,
    mixture,
    floor,
    harmonic,
    geometric,
    ramp,
    timetable,
    tunedOnline,
    argmax,
    softmax,
    epsilon,
    topTwo,
    probabilityBest,
    expectedLoss,
    box,
    subsets,
    spaceFilling,
  ],
});
