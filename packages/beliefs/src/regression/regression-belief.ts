import type { Features, Json } from "@optilearn/core";
import type { Regression } from "./regression.js";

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
