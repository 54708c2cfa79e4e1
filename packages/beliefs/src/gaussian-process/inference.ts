import type { Extent } from "../features/feature-extent.js";
import type { FeatureRow } from "../features/feature-layout.js";
import type { Evidence } from "./evidence.js";
import { FittedModel } from "./fitted-model.js";
import { Kriging } from "./kriging.js";
import type { Settings } from "./options.js";
import { Predictions } from "./predictions.js";
import { Surface } from "./surface.js";

/** Outcomes that a fork was told. With no mean, they are only anticipated. */
export interface Supposition {
  readonly index: number;
  readonly context: FeatureRow | undefined;
  readonly count: number;
  readonly mean: number | undefined;
}

/** All that the belief's answers depend on, besides its settings and the context. */
export interface Knowledge {
  /** Of the alternatives that the belief started with. */
  readonly extents: readonly Extent[];
  readonly evidence: Evidence;
  /** Present on a fork, which leaves the evidence, and so the fit, as they were. */
  readonly suppositions: Supposition[] | undefined;
}

/** The posterior, and its moments in the user's units. */
export interface Posterior {
  readonly model: FittedModel;
  readonly surface: Surface;
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

/**
 * Works out the posterior, redoing only the stages whose inputs have changed. Each stage is a
 * pure function of its inputs, so what is cached never shows in a result.
 */
export class Inference {
  private model: FittedModel | undefined;
  private kriging: Kriging | undefined;
  private updates = 0;
  private latest: Posterior | undefined;
  private supposed = 0;
  private haveCandidatesMoved = false;

  constructor(private readonly settings: Settings) {}

  /** To be called when the alternatives' features or the context change. */
  moveCandidates(): void {
    this.haveCandidatesMoved = true;
  }

  copy(): Inference {
    return Object.assign(new Inference(this.settings), this);
  }

  posterior(
    { extents, evidence, suppositions }: Knowledge,
    rows: readonly FeatureRow[],
    context: FeatureRow | undefined,
  ): Posterior {
    if (this.model?.checkpoint !== evidence.checkpoint) {
      this.model = new FittedModel(this.settings, extents, rows, evidence.checkpoint);
    }
    const { model } = this;
    if (!this.kriging || this.updates !== evidence.schedule.updates) {
      // Letting go first keeps two large sets of projections from being held at once.
      this.latest = undefined;
      this.kriging = new Kriging(model.kernel, model.sample(rows, evidence.sites));
      this.updates = evidence.schedule.updates;
    }
    let surface = this.latest?.surface;
    if (!surface || this.haveCandidatesMoved) {
      const points = model.place(
        rows.length,
        (i) => rows[i]!,
        () => context,
      );
      surface = new Surface(new Predictions(this.kriging, points, surface?.predictions));
      this.supposed = 0;
      this.haveCandidatesMoved = false;
    }
    for (; suppositions && this.supposed < suppositions.length; this.supposed++) {
      const supposition = suppositions[this.supposed]!;
      const { index, mean, count } = supposition;
      const point = model.place(
        1,
        () => rows[index]!,
        () => supposition.context,
      );
      surface = surface.given(point, mean === undefined ? mean : model.standardise(mean), count);
    }
    if (this.latest?.surface === surface) return this.latest;
    const means = surface.means.map((mean) => model.centre + model.scale * mean);
    const variances = surface.variances.map((variance) => model.scale * model.scale * variance);
    return (this.latest = { model, surface, means, variances });
  }
}
