import {
  type Circumstances,
  decodeState,
  defineBelief,
  exactGain,
  type Features,
  field,
  type Json,
  type Warning,
} from "@optilearn/core";
import {
  poorPredictions,
  type PredictionErrors,
  predictionErrorsField,
  withError,
} from "../diagnostics/prediction-errors.js";
import { average, newcomerPrior } from "../newcomer.js";
import { advance, type Drift, type Estimate, measure } from "./drift.js";
import { NormalBelief, normalFamily, normalOptions, normalRanges, square } from "./normal.js";
import { estimateAt, including, type Timeline, timelineField } from "./timeline.js";
import { logTransientGain } from "./transient-gain.js";
import { standardOffers } from "./standard-offers.js";

const ranges = { ...normalRanges, driftSd: { min: 0 } };

/** A saved state may have none of this, and then its past begins at the present. */
const pastField = field.record({
  step: field.finite().default(0),
  offset: field.finite().optional(),
  timelines: field.list(timelineField).optional(),
  errors: predictionErrorsField,
});

class TransientNormalBelief extends NormalBelief<"decay" | "driftVariance"> {
  /** The step that the columns describe. */
  #step = 0;
  /** What turns a learner's time into a step. An outcome with no time loses it until the next. */
  #offset: number | undefined = 0;
  #timelines: Timeline[] = [];
  #errors: PredictionErrors = [0, 0];

  override observe(index: number, outcome: number, given?: Circumstances): void {
    this.#learn(index, outcome, 1, given?.time);
  }

  override observeCounts(
    index: number,
    successes: number,
    trials: number,
    given?: Circumstances,
  ): void {
    this.#learn(index, successes / trials, trials, given?.time);
  }

  override diagnose(): Warning[] {
    return poorPredictions(this.#errors, "mean, sd, noiseSd and driftSd");
  }

  override add(features: Features | undefined, prior: unknown): void {
    super.add(features, prior);
    this.#beginTimelines();
  }

  override fork(): this {
    const fork = super.fork();
    fork.#step = this.#step;
    fork.#offset = this.#offset;
    fork.#timelines = this.#timelines.slice();
    fork.#errors = this.#errors;
    return fork;
  }

  override save(): Json {
    this.#beginTimelines();
    const past = {
      step: this.#step,
      offset: this.#offset,
      timelines: this.#timelines,
      errors: this.#errors,
    };
    return { ...(super.save() as object), past } as unknown as Json;
  }

  override load(state: unknown): void {
    const { past, ...columns } = decodeState(field.dictionary(field.unknown()), state);
    super.load(columns);
    const saved = decodeState(pastField, past ?? {});
    this.#step = saved.step;
    this.#offset = saved.offset;
    this.#timelines = (saved.timelines ?? []).slice(0, this.means.length) as unknown as Timeline[];
    this.#errors = saved.errors as PredictionErrors;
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

  #learn(index: number, average: number, count: number, time: number | undefined): void {
    this.#beginTimelines();
    this.#offset = time === undefined ? undefined : (this.#offset ?? this.#step - time);
    const step = time === undefined ? this.#step : time + this.#offset!;
    const noise = this.noiseVariance(index) / count;
    const drift = this.#driftOf(index);
    const timeline = including(this.#timelines[index]!, drift, [step, average, noise]);
    this.#timelines[index] = timeline;
    if (step < this.#step) return this.#set(index, estimateAt(timeline, drift, this.#step));

    this.#advance(step - this.#step);
    const estimate = this.#estimateOf(index);
    this.#errors = withError(this.#errors, average - estimate.mean, estimate.variance + noise);
    measure(estimate, average, noise);
    this.#set(index, estimate);
    this.#advance(1);
  }

  #advance(steps: number): void {
    for (let i = 0; steps > 0 && i < this.means.length; i++) {
      const estimate = this.#estimateOf(i);
      advance(estimate, this.#driftOf(i), steps);
      this.#set(i, estimate);
    }
    this.#step += steps;
  }

  /** Starts the timeline of each alternative that has none, from the present. */
  #beginTimelines(): void {
    for (let i = this.#timelines.length; i < this.means.length; i++) {
      this.#timelines.push({ step: this.#step, ...this.#estimateOf(i), since: [] });
    }
  }

  #driftOf(index: number): Drift {
    return { decay: this.columns.decay[index]!, driftVariance: this.columns.driftVariance[index]! };
  }

  #estimateOf(index: number): Estimate {
    return { mean: this.columns.mean[index]!, variance: this.columns.variance[index]! };
  }

  #set(index: number, { mean, variance }: Estimate): void {
    this.columns.mean[index] = mean;
    this.columns.variance[index] = variance;
  }
}

function sharedDecay(decay: number | readonly number[]): number | undefined {
  if (typeof decay === "number") return decay;
  return decay.every((each) => each === decay[0]) ? decay[0] : undefined;
}

/**
 * Independent normal values that drift, tracked by a Kalman filter.
 *
 * It suits values that change while they are being learnt. Each decision or observation is one
 * step, after which every value is multiplied by `decay` and disturbed by `driftSd`, in O(n). An
 * outcome tells of the step of its decision, however late it comes.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, sections 7.13.3 and 7.13.4.
 */
export const transientNormal = defineBelief({
  id: "transient-normal",
  summary: "Independent normal values that drift with every step.",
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
