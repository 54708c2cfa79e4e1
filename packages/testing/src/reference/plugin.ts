import { definePlugin } from "@optilearn/core";
import { referenceBernoulli } from "./bernoulli.js";
import { referenceNormal } from "./normal.js";
import { referenceNormalGamma } from "./normal-gamma.js";
import { referenceExplorer, referenceScorer } from "./policies.js";

export const referenceBeliefs = [referenceNormal, referenceBernoulli, referenceNormalGamma];

/** Partners for a part whose author has installed nothing but core. */
export const referencePlugin = definePlugin({
  name: "@optilearn/testing",
  apiVersion: 1,
  parts: [...referenceBeliefs, referenceExplorer, referenceScorer],
});
