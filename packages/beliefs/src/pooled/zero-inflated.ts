import { defineBelief } from "@optilearn/core";
import { PooledBelief, pooledOffers } from "./pooled-belief.js";
import { SampleModel } from "./sample-model.js";
import { Samples } from "./samples.js";

class ZeroInflatedBelief extends PooledBelief {
  refuses(outcome: number): string | undefined {
    return outcome >= 0 ? undefined : "an amount of at least 0";
  }
}

/**
 * The mean of outcomes that are mostly 0: the chance of an amount, times the amounts' mean size.
 * Each of the two is pooled over the alternatives.
 *
 * It suits revenue per visitor. A run of zeros lowers the chance and says nothing of the size, so it
 * is not taken for a lack of noise. Reading it after an outcome is O(n).
 */
export const zeroInflated = defineBelief({
  id: "zero-inflated",
  summary: "Amounts that are mostly 0 and have a long tail, such as revenue per visitor.",
  overridable: true,
  options: {},
  offers: pooledOffers,
  create: (_, { alternatives }) =>
    new ZeroInflatedBelief(new SampleModel(Samples.of(alternatives.size), () => "amounts")),
});
