import { definePlugin } from "@optilearn/core";
import { correlatedNormal } from "./correlated/correlated-normal.js";
import { gaussianProcess } from "./gaussian-process/gaussian-process.js";
import { betaBernoulli } from "./independent/beta-bernoulli.js";
import { normal } from "./independent/normal.js";
import { sampled } from "./sampled/sampled.js";

/** Every built-in belief. */
export const beliefsPlugin = definePlugin({
  name: "@optilearn/beliefs",
  apiVersion: 1,
  parts: [normal, betaBernoulli, correlatedNormal, gaussianProcess, sampled],
});
