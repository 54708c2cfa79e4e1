import { bounds, type Chance, defineBelief, finiteOutcomes } from "@optilearn/core";
import { PooledBelief, pooledOffers } from "./pooled-belief.js";
import { SampleModel } from "./sample-model.js";
import { Samples } from "./samples.js";

class PooledBernoulliBelief extends PooledBelief {
  readonly bounds = [0, 1] as const;

  refuses(outcome: number): string | undefined {
    return outcome === 0 || outcome === 1 ? undefined : "0 or 1, or { successes, trials }";
  }

  outcomes(index: number): Chance<number>[] {
    const rate = this.means[index]!;
    return [1 - rate, rate].map((probability, outcome) => ({ outcome, probability }));
  }
}

/**
 * Success probabilities that are drawn from one beta distribution, whose level and spread are learnt.
 *
 * It suits clicks and conversions at any rate, where no prior is at hand. An alternative with few
 * trials is taken to be like the rest, so a lone standout needs more trials to be believed than
 * under `beta-bernoulli`. Reading it after an outcome is O(n).
 */
export const pooledBernoulli = defineBelief({
  id: "pooled-bernoulli",
  summary: "Success probabilities whose common level and spread are learnt from all of them.",
  overridable: true,
  options: {},
  offers: [...pooledOffers, bounds, finiteOutcomes],
  create: (_, { alternatives }) =>
    new PooledBernoulliBelief(new SampleModel(Samples.of(alternatives.size), () => "rates")),
});
