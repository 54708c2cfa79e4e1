import type { Extent } from "../features/feature-extent.js";
import type { FeatureRow } from "../features/feature-layout.js";
import type { Landmark } from "./cliffs.js";
import type { Evidence } from "./evidence.js";
import { FittedModel } from "./fitted-model.js";
import { Kriging } from "./kriging.js";
import { Marginals } from "./marginals.js";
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
  readonly marginals: Marginals;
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
  /** The latest surface's variances, but for the outcomes that are only anticipated. */
  private unanticipated: Float64Array = new Float64Array(0);
  /** Of the evidence, and of the outcomes that a fork was told. */
  private landmarks: readonly Landmark[] = [];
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
      this.unanticipated = surface.variances;
      const { points: sites, kernel } = this.kriging;
      this.landmarks = evidence.sites.map(({ mean }, i) =>
        landmarkOf(model, sites.subarray(i * kernel.width, (i + 1) * kernel.width), mean),
      );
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
      const outcome = mean === undefined ? mean : model.outcomes.standardise(mean);
      const before = surface.variances;
      surface = surface.given(point, outcome, count);
      if (mean === undefined) continue;
      this.landmarks = [...this.landmarks, landmarkOf(model, point, mean)];
      this.unanticipated = surface.variances.map(
        (variance, i) => variance + Math.max(0, this.unanticipated[i]! - before[i]!),
      );
    }
    if (this.latest?.surface === surface) return this.latest;
    const marginals = new Marginals(model, surface, this.unanticipated, this.landmarks);
    return (this.latest = { model, surface, marginals });
  }
}

function landmarkOf(model: FittedModel, point: Float64Array, outcome: number): Landmark {
  const { warp } = model.outcomes;
  if (warp?.isWild(outcome)) return { point, outcome, kind: "wild" };
  return { point, outcome, kind: warp?.isWindfall(outcome) ? "windfall" : "tame" };
}
