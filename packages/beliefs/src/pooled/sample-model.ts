import type { Json } from "@optilearn/core";
import { AmountPosterior } from "./amount-posterior.js";
import type { PooledModel } from "./pooled-belief.js";
import type { Posterior } from "./posterior.js";
import { createRateCache, RatePosterior } from "./rate-posterior.js";
import { Samples } from "./samples.js";
import { ValuePosterior } from "./value-posterior.js";

export type OutcomeKind = "rates" | "amounts" | "values";

/** Pools alternatives of which nothing is known but their outcomes. */
export class SampleModel implements PooledModel {
  constructor(
    public samples: Samples,
    private readonly kindOf: (samples: Samples) => OutcomeKind,
    private readonly cache = createRateCache(),
  ) {}

  record(index: number, count: number, nonzero: number, amount: number): void {
    this.samples.record(index, count, nonzero, amount);
  }

  posterior(): Posterior {
    const { samples } = this;
    const kind = this.kindOf(samples);
    if (kind === "values") return new ValuePosterior(samples);
    const rates = new RatePosterior(samples, this.cache);
    return kind === "rates" ? rates : new AmountPosterior(samples, rates);
  }

  add(): void {
    this.samples = this.samples.copy({ isLonger: true });
  }

  fork(): this {
    return new SampleModel(this.samples.copy(), this.kindOf, this.cache) as this;
  }

  save(): Json {
    return this.samples.save();
  }

  load(state: unknown): void {
    this.samples = Samples.load(state, this.samples.size);
  }
}
