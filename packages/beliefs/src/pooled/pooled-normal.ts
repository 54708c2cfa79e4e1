import { defineBelief } from "@optilearn/core";
import { PooledBelief, pooledOffers } from "./pooled-belief.js";
import { SampleModel } from "./sample-model.js";
import { Samples } from "./samples.js";

/**
 * Real values that are drawn from one normal distribution. Its level and spread are learnt, and so
 * is the noise, so neither the outcomes' unit nor their origin changes any decision.
 *
 * It suits measurements of any size. If nearly all are 0, `zero-inflated` learns faster. Reading it
 * after an outcome is O(n).
 */
export const pooledNormal = defineBelief({
  id: "pooled-normal",
  summary: "Real values in any units, whose level, spread and noise are learnt from all of them.",
  overridable: true,
  options: {},
  offers: pooledOffers,
  create: (_, { alternatives }) =>
    new PooledBelief(new SampleModel(Samples.of(alternatives.size), () => "values")),
});
