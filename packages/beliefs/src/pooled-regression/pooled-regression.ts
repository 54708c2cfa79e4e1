import {
  type Alternatives,
  contextual,
  defineBelief,
  diagnostics,
  type Features,
  type OutcomeSummary,
  periods,
  relocation,
  type Warning,
} from "@optilearn/core";
import { PooledBelief, pooledOffers } from "../pooled/pooled-belief.js";
import { checkPeriodRoom } from "./fit.js";
import { RegressionModel } from "./regression-model.js";

export class PooledRegressionBelief extends PooledBelief<RegressionModel> {
  checkPeriod(context: Features | undefined): void {
    checkPeriodRoom(this.model.triedCount, this.model.size, context);
  }

  diagnose({ idOf }: OutcomeSummary): Warning[] {
    return this.model.diagnose(idOf);
  }

  setContext(context: Features | undefined): void {
    this.model.context = context;
    this.forget();
  }

  relocate(index: number, features: Features): void {
    this.model.relocate(index, features);
    this.forget();
  }
}

export function featuresOf(alternatives: Alternatives): (Features | undefined)[] {
  return Array.from({ length: alternatives.size }, (_, index) => alternatives.features(index));
}

export function haveFeatures(alternatives: Alternatives): boolean {
  return Object.keys(alternatives.features(0) ?? {}).length > 0;
}

/**
 * A mixed model. A score is a common level, plus effects of the features, the context and the
 * period, plus the alternative's own level and slopes in the context. It is the log-odds while all
 * outcomes are 0 or 1, and the value otherwise. Features and contexts are scaled from the data, and
 * the size of each kind of effect is learnt, as is the noise.
 *
 * It suits raw contexts, and base levels that move between periods. It fails where the best
 * alternative depends on a number of the context in a way that no straight line follows.
 */
export const pooledRegression = defineBelief({
  id: "pooled-regression",
  summary: "Rates or values from raw features, contexts and periods, with every scale learnt.",
  overridable: true,
  options: {},
  offers: [...pooledOffers, contextual, periods, relocation, diagnostics],
  withholds: (_, study) => (study && !haveFeatures(study.alternatives) ? [relocation] : []),
  create: (_, { alternatives }) =>
    new PooledRegressionBelief(new RegressionModel(featuresOf(alternatives))),
});
