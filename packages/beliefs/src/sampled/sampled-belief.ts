import {
  type Belief,
  type Chance,
  decode,
  decodeState,
  type Features,
  field,
  type Indices,
  type Json,
  OptilearnError,
  type OutcomeSummary,
  type Warning,
} from "@optilearn/core";
import { drawCategorical, type Random, type Vector } from "@optilearn/math";
import { noiseMismatch } from "../diagnostics/noise-mismatch.js";
import { poorFit } from "../diagnostics/poor-fit.js";
import { appended } from "../newcomer.js";
import type { Likelihood } from "./likelihoods.js";
import { forEachNode } from "./statistic-nodes.js";
import { TruthTable } from "./truth-table.js";
import { rebased } from "./weights.js";

export interface Sampling {
  readonly likelihood: Likelihood;
  /** For an alternative that is added without its own. */
  readonly noiseSd: number;
  /** Quadrature nodes to a standard deviation of normal noise. */
  readonly fineness: number;
}

export const newcomerNoise = { noiseSd: field.number({ above: 0 }).optional() };

/** Stands in JSON for the log-weight of a truth that has been ruled out. */
const ruledOut = -Number.MAX_VALUE;
const possible = "an outcome that is possible under at least one of its remaining truths";

/** Weights on a fixed table of truths. */
export class SampledBelief implements Belief {
  readonly bounds = [0, 1] as const;

  constructor(
    protected readonly sampling: Sampling,
    protected table: TruthTable,
    protected noiseSds: Float64Array,
  ) {}

  get means(): Vector {
    return this.table.means;
  }

  get variances(): Vector {
    return this.table.variances;
  }

  refuses(outcome: number, index: number): string | undefined {
    const expected = this.sampling.likelihood.refuses(outcome);
    return (
      expected ?? (this.#weigh(index, outcome, 1).some(Number.isFinite) ? undefined : possible)
    );
  }

  observe(index: number, outcome: number): void {
    this.observeCounts(index, outcome, 1);
  }

  observeCounts(index: number, total: number, count: number): void {
    this.table = new TruthTable(this.table.columns, this.posterior(index, total, count));
  }

  noiseVariance(index: number): number {
    const { likelihood } = this.sampling;
    return this.table.expect(index, (value) => likelihood.variance(value, this.noiseSds[index]!));
  }

  diagnose(seen: OutcomeSummary): Warning[] {
    const remedy = "Raise noiseSd, or choose another likelihood";
    const noise = noiseMismatch(seen, (index) => this.noiseVariance(index), remedy);
    const misfit = poorFit(this, seen, { isNormal: false }, "Give it more truths, or wider ones");
    return misfit.length > 0 ? misfit : noise;
  }

  quantile(index: number, probability: number): number {
    return this.table.quantile(index, probability);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const { columns, weights } = this.table;
    const truth = drawCategorical(random, weights);
    for (let k = 0; k < among.length; k++) into[among[k]!] = columns[among[k]!]![truth]!;
  }

  drawOutcome(index: number, random: Random): number {
    const value = this.table.columns[index]![drawCategorical(random, this.table.weights)]!;
    return this.sampling.likelihood.draw(random, value, this.noiseSds[index]!);
  }

  outcomes(index: number): Chance<number>[] {
    return [
      { outcome: 0, probability: this.table.expect(index, (p) => 1 - p) },
      { outcome: 1, probability: this.means[index]! },
    ].filter(({ probability }) => probability > 0);
  }

  forEachNextMeans(
    index: number,
    repeats: number,
    visit: (weight: number, means: Vector) => void,
  ): void {
    const { table } = this;
    const { likelihood, fineness } = this.sampling;
    const laws = Array.from(table.columns[index]!, (value) =>
      likelihood.law(value, repeats, this.noiseSds[index]!, fineness),
    );
    const means = new Float64Array(table.columns.length);
    const weights = new Float64Array(laws.length);
    forEachNode(laws, table.weights, (joint) => {
      let chance = 0;
      for (let k = 0; k < joint.length; k++) chance += joint[k]!;
      if (chance === 0) return;
      for (let k = 0; k < joint.length; k++) weights[k] = joint[k]! / chance;
      visit(chance, table.meansUnder(weights, means));
    });
  }

  /** A table's parameters are its values. */
  plugInValues(): Vector {
    return this.means;
  }

  add(_features: Features | undefined, prior: unknown): void {
    const { likelihood } = this.sampling;
    const column = field.list(field.number(), { length: this.table.weights.length });
    const codec = field.record({ values: column, ...newcomerNoise });
    const { values, noiseSd } = decode(codec, prior ?? {}, "prior");
    const k = values.findIndex((value) => !likelihood.allows(value));
    if (k >= 0) {
      const message = `prior.values[${k}] is ${values[k]}; expected ${likelihood.expectedValue}.`;
      throw new OptilearnError("invalid-option", message);
    }
    this.append(Float64Array.from(values), noiseSd);
  }

  /** Only a model can place an alternative, so a table withholds relocation. */
  relocate(index: number, features: Features): void {
    throw new OptilearnError(
      "missing-capability",
      `A table of truths has no values for alternative ${index} at ${JSON.stringify(features)}.`,
    );
  }

  fork(): SampledBelief {
    return new SampledBelief(this.sampling, this.table, this.noiseSds);
  }

  save(): Json {
    return Array.from(this.table.logWeights, (logWeight) => Math.max(logWeight, ruledOut));
  }

  load(state: unknown): void {
    const saved = decodeState(field.vector(this.table.weights.length, { max: 0 }), state);
    if (!saved.includes(0)) {
      throw new OptilearnError("invalid-snapshot", "The snapshot has no truth of log-weight 0.");
    }
    const logWeights = saved.map((logWeight) => (logWeight === ruledOut ? -Infinity : logWeight));
    this.table = new TruthTable(this.table.columns, logWeights);
  }

  protected append(column: Float64Array, noiseSd = this.sampling.noiseSd): void {
    this.table = new TruthTable([...this.table.columns, column], this.table.logWeights);
    this.noiseSds = appended(this.noiseSds, noiseSd);
  }

  /** The log-weights after `count` outcomes that sum to `total`. */
  protected posterior(index: number, total: number, count: number): Float64Array {
    const logWeights = this.#weigh(index, total, count);
    if (logWeights.some(Number.isFinite)) return rebased(logWeights);
    const message = `The sampled belief expects ${possible}, not ${total} in ${count} trials.`;
    throw new OptilearnError("invalid-outcome", message);
  }

  #weigh(index: number, total: number, count: number): Float64Array {
    const { likelihood } = this.sampling;
    const { columns, logWeights } = this.table;
    return columns[index]!.map(
      (value, k) =>
        logWeights[k]! + likelihood.logLikelihood(value, total, count, this.noiseSds[index]!),
    );
  }
}
