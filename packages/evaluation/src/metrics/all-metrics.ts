import type { Part } from "@optilearn/core";
import * as effort from "./effort.js";
import * as regrets from "./regrets.js";
import * as rewards from "./rewards.js";
import * as selection from "./selection.js";
import * as stalling from "./stalling.js";

export const allMetrics: readonly Part[] = [rewards, regrets, selection, effort, stalling].flatMap(
  (metrics) => Object.values<Part>(metrics),
);
