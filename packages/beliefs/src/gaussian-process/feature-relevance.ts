import { defineCapability } from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import type { Predictions } from "./predictions.js";

export interface FeatureShare {
  /** The feature's name, or its position if the features are a list. */
  readonly name: string;
  readonly of: "alternative" | "context";
  readonly share: number;
}

export interface FeatureRelevance {
  /** In the features' order. The shares sum to 1, and are equal while nothing is known. */
  featureShares(): readonly FeatureShare[];
}
export const featureRelevance = defineCapability<FeatureRelevance>({
  name: "feature-relevance",
  summary: "how much each feature matters",
  members: ["featureShares"],
  mirror: (offer) => offer,
});

const PAIRS = 1024;

/**
 * Each column's share of the total effects on the posterior mean: the mean squared change when it
 * alone takes its value from another point (Jansen, Analysis of Variance Designs for Model
 * Output). The first `ownWidth` columns range over the candidates, the rest over the contexts seen.
 */
export function totalEffectShares(predictions: Predictions, ownWidth: number): Float64Array {
  const { kriging, means } = predictions;
  const { width } = kriging.kernel;
  const meanAt = kriging.productWith(kriging.innovations);
  const random = createRandom("total effects");
  const drawPoint = (): Float64Array => {
    const point = predictions.point(random.integer(means.length)).slice();
    const site = width > ownWidth ? random.integer(kriging.size) * width : 0;
    for (let d = ownWidth; d < width; d++) point[d] = kriging.points[site + d]!;
    return point;
  };
  const effects = new Float64Array(width);
  for (let pair = 0; pair < PAIRS; pair++) {
    const [point, other] = [drawPoint(), drawPoint()];
    const mean = meanAt(point, 0);
    for (let d = 0; d < width; d++) {
      const own = point[d]!;
      point[d] = other[d]!;
      effects[d]! += (meanAt(point, 0) - mean) ** 2;
      point[d] = own;
    }
  }
  const total = effects.reduce((a, b) => a + b, 0);
  return effects.map((effect) => (total > 0 ? effect / total : 1 / width));
}
