import { decode, decodeState, type Features, field, type Json } from "@optilearn/core";
import type { Random, RandomState, Vector } from "@optilearn/math";
import { appended } from "../newcomer.js";
import { collapsedShare, type Fit, type Particle, resampleMove } from "./resample-move.js";
import { newcomerNoise, SampledBelief, type Sampling } from "./sampled-belief.js";
import { TruthTable } from "./truth-table.js";
import { effectiveShare } from "./weights.js";

export interface Model extends Sampling {
  /** f(x, θ), which throws rather than give a value that the likelihood cannot have. */
  valueAt(features: Features, parameters: readonly number[]): number;
  parametersOf(particle: Particle): readonly number[];
}

export interface ModelState {
  readonly features: readonly Features[];
  readonly particles: readonly Particle[];
  /** The data, as each alternative's sum and number of outcomes. */
  readonly totals: Float64Array;
  readonly counts: Float64Array;
  /** Absent where the truths stay as they are: in a given sample, and in every fork. */
  readonly random?: Random | undefined;
}

export function tabulate(
  model: Model,
  features: readonly Features[],
  particles: readonly Particle[],
): Float64Array[] {
  const thetas = particles.map((particle) => model.parametersOf(particle));
  return features.map((x) => Float64Array.from(thetas, (theta) => model.valueAt(x, theta)));
}

/** Truths that are a function of features and parameters. The model may throw at any call. */
export class ModelBelief extends SampledBelief {
  constructor(
    private readonly model: Model,
    table: TruthTable,
    noiseSds: Float64Array,
    private state: ModelState,
  ) {
    super(model, table, noiseSds);
  }

  override observeCounts(index: number, total: number, count: number): void {
    if (!this.state.random) return super.observeCounts(index, total, count);
    const next = { ...this.state, random: this.state.random.clone() };
    const logWeights = this.posterior(index, total, count);
    if (effectiveShare(logWeights) >= collapsedShare) {
      this.table = new TruthTable(this.table.columns, logWeights);
    } else {
      const start = { particles: next.particles, logWeights: this.table.logWeights };
      const moved = resampleMove(start, this.#fit(index, total, count), next.random);
      next.particles = moved.particles;
      const columns = tabulate(this.model, next.features, next.particles);
      this.table = new TruthTable(columns, moved.logWeights);
    }
    (next.totals = next.totals.slice())[index]! += total;
    (next.counts = next.counts.slice())[index]! += count;
    this.state = next;
  }

  override plugInValues(): Vector {
    const { model, state, table } = this;
    const thetas = state.particles.map((particle) => model.parametersOf(particle));
    // Averaging about one draw keeps a parameter that all draws share exactly as it is.
    const mean = thetas[0]!.map(
      (first, j) =>
        first + thetas.reduce((sum, theta, k) => sum + table.weights[k]! * (theta[j]! - first), 0),
    );
    return Float64Array.from(state.features, (x) => model.valueAt(x, mean));
  }

  override add(given: Features | undefined, prior: unknown): void {
    const { noiseSd } = decode(field.record(newcomerNoise), prior ?? {}, "prior");
    const { features, particles, totals, counts } = this.state;
    const x = given ?? [features.length];
    this.append(tabulate(this.model, [x], particles)[0]!, noiseSd);
    this.state = {
      ...this.state,
      features: [...features, x],
      totals: appended(totals, 0),
      counts: appended(counts, 0),
    };
  }

  override relocate(index: number, x: Features): void {
    const [columns, features] = [[...this.table.columns], [...this.state.features]];
    columns[index] = tabulate(this.model, [x], this.state.particles)[0]!;
    features[index] = x;
    this.table = new TruthTable(columns, this.table.logWeights);
    this.state = { ...this.state, features };
  }

  override fork(): ModelBelief {
    const state = { ...this.state, random: undefined };
    return new ModelBelief(this.model, this.table, this.noiseSds, state);
  }

  override save(): Json {
    const { particles, totals, counts, random } = this.state;
    return {
      logWeights: super.save(),
      particles,
      totals: Array.from(totals),
      counts: Array.from(counts),
      random: random && [...random.save()],
    };
  }

  override load(state: unknown): void {
    const { features, particles } = this.state;
    const particle = field.list(field.finite(), { length: particles[0]!.length });
    const codec = field.record({
      logWeights: field.unknown(),
      particles: field.list(particle, { length: particles.length }),
      totals: field.vector(features.length),
      counts: field.vector(features.length, { min: 0 }),
      random: field.list(field.integer(), { length: 4 }).optional(),
    });
    const { logWeights, random: stream, ...saved } = decodeState(codec, state);
    const columns = tabulate(this.model, features, saved.particles);
    const random = stream && this.state.random?.clone();
    random?.load(stream as unknown as RandomState);
    super.load(logWeights);
    this.table = new TruthTable(columns, this.table.logWeights);
    this.state = { ...saved, features, random };
  }

  #fit(index: number, total: number, count: number): Fit {
    const { model, noiseSds } = this;
    const { features, totals, counts } = this.state;
    const observed = [...counts.keys()].filter((i) => counts[i]! > 0);
    return (particle) => {
      const theta = model.parametersOf(particle);
      const term = (i: number, sum: number, n: number): number =>
        model.likelihood.logLikelihood(model.valueAt(features[i]!, theta), sum, n, noiseSds[i]!);
      let earlier = 0;
      for (const i of observed) earlier += term(i, totals[i]!, counts[i]!);
      return { earlier, latest: term(index, total, count) };
    };
  }
}
