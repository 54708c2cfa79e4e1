import {
  type Belief,
  decode,
  decodeState,
  type Features,
  field,
  type Indices,
  type Json,
  type OutcomeSummary,
  type Shift,
  type Warning,
} from "@optilearn/core";
import { drawNormal, type Random, type Vector } from "@optilearn/math";
import { diagnoseNormal } from "../diagnostics/normal-model.js";
import { type Extent, extentCodec, extentOf, widened } from "../features/feature-extent.js";
import type { FeatureLayout, FeatureRow } from "../features/feature-layout.js";
import { quantileOf } from "../normal-marginal.js";
import { localAverage, mismatch, type Site, type Smoothing } from "./local-average.js";
import { type Separation, separationOf } from "./neighbourhood.js";

interface Settings extends Smoothing {
  readonly layout: FeatureLayout;
  readonly bandwidths: readonly number[] | undefined;
}

type Estimates = Record<"means" | "variances" | "precisions", Float64Array>;

export class KernelBelief implements Belief {
  #separation: Separation | undefined;
  #estimates: Estimates | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly rows: FeatureRow[],
    private extents: readonly Extent[],
    private sites = new Map<number, Site>(),
  ) {}

  get means(): Vector {
    return this.#estimate().means;
  }

  get variances(): Vector {
    return this.#estimate().variances;
  }

  observe(index: number, outcome: number): void {
    this.observeCounts(index, outcome, 1);
  }

  observeCounts(index: number, total: number, trials: number): void {
    const site = this.#site(index);
    const count = site.count + trials;
    const average = site.average + (total - trials * site.average) / count;
    this.#keep({ ...site, count, average });
  }

  anticipate(index: number): void {
    this.anticipateMany(index, 1);
  }

  anticipateMany(index: number, count: number): void {
    const site = this.#site(index);
    this.#keep({ ...site, awaited: site.awaited + count });
  }

  diagnose(seen: OutcomeSummary): Warning[] {
    return diagnoseNormal(this, seen, { isIndependent: false });
  }

  noiseVariance(): number {
    return this.settings.noiseVariance;
  }

  quantile(index: number, probability: number): number {
    const sd = Math.sqrt(this.variances[index]!);
    return quantileOf({ mean: this.means[index]!, sd }, probability);
  }

  /** A local average has no joint distribution, so each value is drawn by itself. */
  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const { means, variances } = this.#estimate();
    for (const i of among) into[i] = means[i]! + Math.sqrt(variances[i]!) * drawNormal(random);
  }

  drawOutcome(index: number, random: Random): number {
    return this.means[index]! + this.#outcomeSd(index, 1) * drawNormal(random);
  }

  /** Each mean moves by the weight that it would give to the new outcomes. */
  shift(index: number, repeats: number, among: Indices): Shift {
    const { settings } = this;
    const { precisions } = this.#estimate();
    const { count, awaited } = this.#site(index);
    const [before, after] = [count + awaited, count + awaited + repeats];
    const direction = new Float64Array(precisions.length);
    for (const i of among) {
      const apart = mismatch(this.#separation!(i, index), settings);
      const old = 1 / (settings.noiseVariance / before + apart);
      const weight = 1 / (settings.noiseVariance / after + apart);
      direction[i] = (weight / (precisions[i]! - old + weight)) * (repeats / after);
    }
    return { direction, scale: this.#outcomeSd(index, repeats) };
  }

  add(features: Features | undefined, prior: unknown): void {
    decode(field.record({}), prior ?? {}, "prior");
    this.relocate(this.rows.length, features);
  }

  relocate(index: number, features: Features | undefined): void {
    const row = this.settings.layout.row(features);
    this.rows[index] = row;
    this.extents = this.extents.map((extent, k) => widened(extent, extentOf([row], k)));
    this.#separation = this.#estimates = undefined;
  }

  fork(): KernelBelief {
    const fork = new KernelBelief(this.settings, [...this.rows], this.extents, new Map(this.sites));
    fork.#separation = this.#separation;
    fork.#estimates = this.#estimates;
    return fork;
  }

  save(): Json {
    return {
      extents: this.extents.map(({ levels, range }): Json =>
        range ? { levels, range: { ...range } } : { levels },
      ),
      sites: Array.from(this.sites.values(), (site) => ({ ...site })),
    };
  }

  load(state: unknown): void {
    const site = field.record({
      index: field.integer({ min: 0, below: this.rows.length }),
      count: field.finite({ min: 0 }),
      average: field.finite(),
      awaited: field.finite({ min: 0 }),
    });
    const codec = field.record({
      extents: field.list(extentCodec, { length: this.extents.length }),
      sites: field.list(site),
    });
    const { extents, sites } = decodeState(codec, state);
    const weighty = sites.filter(({ count, awaited }) => count + awaited > 0);
    this.extents = extents;
    this.sites = new Map(weighty.map((saved) => [saved.index, saved]));
    this.#separation = this.#estimates = undefined;
  }

  #site(index: number): Site {
    return this.sites.get(index) ?? { index, count: 0, average: 0, awaited: 0 };
  }

  #keep(site: Site): void {
    this.sites.set(site.index, site);
    this.#estimates = undefined;
  }

  #outcomeSd(index: number, repeats: number): number {
    return Math.sqrt(this.variances[index]! + this.settings.noiseVariance / repeats);
  }

  #estimate(): Estimates {
    if (this.#estimates) return this.#estimates;
    const { settings, rows } = this;
    const separation = (this.#separation ??= separationOf(rows, this.extents, settings.bandwidths));
    const sites = [...this.sites.values()];
    const local = rows.map((_, index) => localAverage(index, sites, separation, settings));
    return (this.#estimates = {
      means: Float64Array.from(local, ({ mean }) => mean),
      variances: Float64Array.from(local, ({ variance }) => variance),
      precisions: Float64Array.from(local, ({ precision }) => precision),
    });
  }
}
