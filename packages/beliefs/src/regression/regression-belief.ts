import type { Features, Json } from "@optilearn/core";
import { normalQuantile } from "@optilearn/math";
import type { Marginal } from "./coefficients.js";
import type { Regression } from "./regression.js";

export function quantileOf({ mean, sd }: Marginal, probability: number): number {
  return mean + (sd === 0 ? 0 : sd * normalQuantile(probability));
}

/** What beliefs about coefficients do alike, whatever links a score to its outcomes. */
export abstract class RegressionBelief {
  constructor(protected readonly regression: Regression) {}

  checkRoom(_: readonly number[], context: Features | undefined, newcomer?: Features): void {
    if (newcomer) this.regression.checkRoom(newcomer, context);
  }

  setContext(context: Features | undefined): void {
    this.regression.setContext(context);
  }

  relocate(index: number, features: Features): void {
    this.regression.place(index, features);
  }

  save(): Json {
    return this.regression.save();
  }

  load(state: unknown): void {
    this.regression.load(state);
  }
}
