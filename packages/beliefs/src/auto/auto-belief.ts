import {
  type BeliefSetup,
  contextual,
  decode,
  defineBelief,
  diagnostics,
  type Features,
  gaussianShift,
  latentScale,
  type OutcomeSummary,
  type Periods,
  periods,
  type Rationale,
  relocation,
  type Warning,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import { featureRelevance } from "../gaussian-process/feature-relevance.js";
import { gaussianProcess } from "../gaussian-process/gaussian-process.js";
import type { ProcessBelief } from "../gaussian-process/process-belief.js";
import { featuresOf, haveFeatures } from "../pooled-regression/pooled-regression.js";
import { PooledBelief, pooledOffers } from "../pooled/pooled-belief.js";
import { SampleModel } from "../pooled/sample-model.js";
import { Samples } from "../pooled/samples.js";
import { AutoModel } from "./auto-model.js";
import { kindOf, rationales } from "./pick-form.js";

class AutoBelief extends PooledBelief<AutoModel> {
  get rationale(): Rationale {
    return this.model.rationale;
  }

  checkPeriod(context: Features | undefined): void {
    this.model.checkPeriod(context);
  }

  diagnose({ idOf }: OutcomeSummary): Warning[] {
    return this.model.diagnose(idOf);
  }

  latent(): { readonly means: Vector; readonly variances: Vector } {
    return this.model.processInUse?.latent() ?? this;
  }

  setContext(context: Features | undefined): void {
    this.model.setContext(context);
    this.forget();
  }

  relocate(index: number, features: Features): void {
    this.model.relocate(index, features);
    this.forget();
  }

  // The process narrows a pending alternative's neighbours too, which is what spreads a batch.
  override anticipateMany(index: number, count: number): void {
    const process = this.model.processInUse;
    if (!process) return super.anticipateMany(index, count);
    process.anticipateMany(index, count);
    this.forget();
  }

  override drawOutcome(index: number, random: Random): number {
    return this.model.processInUse?.drawOutcome(index, random) ?? super.drawOutcome(index, random);
  }
}

function createProcess(setup: BeliefSetup): ProcessBelief {
  const options = decode(gaussianProcess.codec, {}, "belief");
  return gaussianProcess.create(options as never, setup as never) as ProcessBelief;
}

/**
 * The default belief. It takes the form that suits the study and the outcomes so far, and changes it
 * if later ones call for another. `learner.describe()` says which, and why.
 */
export const autoBelief = defineBelief({
  id: "auto",
  summary: "Takes its form and scale from the study and the outcomes.",
  overridable: true,
  options: {},
  offers: [
    ...pooledOffers,
    contextual,
    periods,
    diagnostics,
    relocation,
    latentScale,
    gaussianShift,
    featureRelevance,
  ],
  // It offers only what all of the forms that a study may take have in common.
  withholds(_, study) {
    if (!study || study.searchesSpace) return [periods];
    return [
      gaussianShift,
      featureRelevance,
      ...(haveFeatures(study.alternatives) ? [] : [relocation, latentScale]),
    ];
  },
  create(_, setup) {
    const { alternatives, searchesSpace } = setup;
    const process = haveFeatures(alternatives) ? createProcess(setup) : undefined;
    // Core asks only for the members of what is not withheld.
    if (process && searchesSpace)
      return Object.assign(process, { rationale: rationales.space }) as unknown as ProcessBelief &
        Periods;
    const pool = new SampleModel(Samples.of(alternatives.size), kindOf);
    const model = new AutoModel(pool, process ? featuresOf(alternatives) : [], process);
    return new AutoBelief(model) as unknown as ProcessBelief & Periods;
  },
});
