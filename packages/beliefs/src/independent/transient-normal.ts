import { defineBelief, exactGain, field, limits } from "@optilearn/core";
import { average, newcomerPrior } from "../newcomer.js";
import { NormalBelief, normalFamily, normalOptions, normalRanges, square } from "./normal.js";
import { logTransientGain } from "./transient-gain.js";
import { standardOffers } from "./standard-offers.js";

const ranges = { ...normalRanges, driftSd: { min: 0 } };

class TransientNormalBelief extends NormalBelief<"decay" | "driftVariance"> {
  override observe(index: number, outcome: number): void {
    super.observe(index, outcome);
    this.#advance();
  }

  override observeCounts(index: number, successes: number, trials: number): void {
    super.observeCounts(index, successes, trials);
    this.#advance();
  }

  override logGain(index: number, threshold: number, repeats: number): number {
    const { mean, variance, decay, driftVariance } = this.columns;
    const dynamics = {
      decay: decay[index]!,
      driftVariance: driftVariance[index]!,
      noiseVariance: this.noiseVariance(index),
    };
    return logTransientGain(
      Math.abs(mean[index]! - threshold),
      variance[index]!,
      dynamics,
      repeats,
    );
  }

  /** A decay above 1 would overflow in the end, so growth stops at the largest magnitude. */
  #advance(): void {
    const { mean, variance, decay, driftVariance } = this.columns;
    const most = limits.magnitude;
    for (let i = 0; i < mean.length; i++) {
      mean[i] = Math.max(-most, Math.min(most, decay[i]! * mean[i]!));
      variance[i] = Math.min(most * most, square(decay[i]!) * variance[i]! + driftVariance[i]!);
    }
  }
}

function sharedDecay(decay: number | readonly number[]): number | undefined {
  if (typeof decay === "number") return decay;
  return decay.every((each) => each === decay[0]) ? decay[0] : undefined;
}

/**
 * Independent normal values that drift, tracked by a Kalman filter.
 *
 * It suits values that change while they are being learnt. Each observation is one step, after
 * which every value is multiplied by `decay` and disturbed by `driftSd`, in O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, sections 7.13.3 and 7.13.4.
 */
export const transientNormal = defineBelief({
  id: "transient-normal",
  summary: "Independent normal values that drift with every observation.",
  options: {
    ...normalOptions,
    decay: field.perAlternative({ min: 0 }).default(1).about("Multiplies each value at each step."),
    driftSd: field
      .perAlternative(ranges.driftSd)
      .default(0.1)
      .about("Of a value's random change at each step."),
  },
  offers: standardOffers,
  // With unequal decays today's best rival need not be tomorrow's, so no one threshold will do.
  withholds: ({ decay }) => (sharedDecay(decay) === undefined ? [exactGain] : []),
  create(options, { perAlternative }) {
    const still = normalFamily(options);
    const decay = sharedDecay(options.decay) ?? average(options.decay);
    return new TransientNormalBelief({
      parameters: { ...still.parameters, decay: { min: 0 }, driftVariance: { min: 0 } },
      newcomer(prior) {
        const { driftSd, ...rest } = newcomerPrior(ranges, options, prior);
        return { ...still.newcomer(rest), decay, driftVariance: square(driftSd) };
      },
    }).start({
      mean: perAlternative("mean", options.mean),
      variance: perAlternative("sd", options.sd).map(square),
      noiseVariance: perAlternative("noiseSd", options.noiseSd).map(square),
      decay: perAlternative("decay", options.decay),
      driftVariance: perAlternative("driftSd", options.driftSd).map(square),
    });
  },
});
