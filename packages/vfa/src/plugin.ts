import { definePlugin } from "@optilearn/core";
import { backwardAdp } from "./dynamic-programming/backward-adp.js";
import { bellman } from "./dynamic-programming/bellman.js";
import { finiteHorizonIndex } from "./indices/finite-horizon-index.js";
import { gittins } from "./indices/gittins.js";

/** Value function approximations: policies that weigh what a state is worth from here on. */
export const vfaPlugin = definePlugin({
  name: "@optilearn/vfa",
  apiVersion: 1,
  parts: [gittins, finiteHorizonIndex, bellman, backwardAdp],
});
