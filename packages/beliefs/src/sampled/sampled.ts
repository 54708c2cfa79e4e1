import {
  type BeliefSetup,
  bounds,
  countUpdates,
  defineBelief,
  diagnostics,
  type Features,
  field,
  finiteOutcomes,
  growth,
  nextMeans,
  noise,
  OptilearnError,
  outcomeDraws,
  plugInValues,
  quantiles,
  relocation,
  spread,
  truthDraws,
  type ValuesOf,
} from "@optilearn/core";
import { drawNormal } from "@optilearn/math";
import { average } from "../newcomer.js";
import { type Likelihood, likelihoods } from "./likelihoods.js";
import { type Model, ModelBelief, tabulate } from "./model-belief.js";
import { parameterPriorField, transformOf } from "./parameter-prior.js";
import { SampledBelief, type Sampling } from "./sampled-belief.js";
import { TruthTable } from "./truth-table.js";
import { rebased } from "./weights.js";

const sampledOptions = {
  values: field.matrix().optional().about("A row per candidate truth, a column per alternative."),
  weights: field
    .list(field.number({ min: 0 }), { minLength: 1 })
    .optional()
    .about("The prior weight of each row of values or samples; equal if left out."),
  likelihood: field
    .oneOf("normal", "bernoulli", "poisson")
    .default("normal")
    .about("How outcomes scatter about a value."),
  noiseSd: field.perAlternative({ above: 0 }).default(1).about("For the normal likelihood."),
  model: field
    .callback<(features: never, parameters: readonly number[]) => number>()
    .optional()
    .about("In place of values: an alternative's value, from its features and the parameters."),
  parameters: field
    .list(parameterPriorField, { minLength: 1 })
    .optional()
    .about("Each parameter's prior: { mean, sd }, { low, high, log } or a quantile function."),
  samples: field
    .matrix()
    .optional()
    .about("In place of parameters: a row of parameters per truth, which are never resampled."),
  truths: field
    .integer({ min: 10, max: 1_000_000 })
    .default(200)
    .about("How many truths to draw from the parameters' priors."),
};
type Options = ValuesOf<typeof sampledOptions>;

function logWeightsOf({ weights }: Options, count: number, { refuse }: BeliefSetup): Float64Array {
  if (!weights) return new Float64Array(count);
  if (weights.length !== count) {
    refuse("weights", `is a list of ${weights.length}; expected one for each of ${count} truths`);
  }
  if (!weights.some((weight) => weight > 0)) refuse("weights", "are all 0; expected one above 0");
  return rebased(Float64Array.from(weights, Math.log));
}

function checkWidths(
  rows: readonly (readonly number[])[],
  width: number,
  option: string,
  { refuse }: BeliefSetup,
): void {
  const k = rows.findIndex((row) => row.length !== width);
  if (k >= 0) refuse(`${option}[${k}]`, `has ${rows[k]!.length} entries; expected ${width}`);
}

function samplingOf({ likelihood, noiseSd, parameters }: Options): Sampling {
  // Drawn truths carry a sampling error far above that of the coarser quadrature.
  const fineness = parameters ? 8 : 96;
  return { likelihood: likelihoods[likelihood], noiseSd: average(noiseSd), fineness };
}

function fromValues(options: Options, setup: BeliefSetup): SampledBelief {
  const values =
    options.values ??
    setup.refuse(
      "values",
      "is missing; expected a row of values for each candidate truth, or else a model in code",
    );
  for (const option of ["parameters", "samples"] as const) {
    if (options[option]) setup.refuse(option, "is given with values; expected it with a model");
  }
  const likelihood: Likelihood = likelihoods[options.likelihood];
  checkWidths(values, setup.alternatives.size, "values", setup);
  const columns = values[0]!.map((_, i) =>
    Float64Array.from(values, (row, k) =>
      likelihood.allows(row[i]!)
        ? row[i]!
        : setup.refuse(`values[${k}][${i}]`, `is ${row[i]}; expected ${likelihood.expectedValue}`),
    ),
  );
  const table = new TruthTable(columns, logWeightsOf(options, values.length, setup));
  const noiseSds = setup.perAlternative("noiseSd", options.noiseSd);
  return new SampledBelief(samplingOf(options), table, noiseSds);
}

function modelOf(options: Options, { refuse }: BeliefSetup): Model {
  const sampling = samplingOf(options);
  const transforms = options.parameters?.map((prior, j) =>
    transformOf(prior, `parameters[${j}]`, refuse),
  );
  return {
    ...sampling,
    parametersOf: (particle) => transforms?.map((at, j) => at(particle[j]!)) ?? particle,
    valueAt(features: Features, theta) {
      const value = options.model!(features as never, theta);
      if (typeof value === "number" && sampling.likelihood.allows(value)) return value;
      throw new OptilearnError(
        "invalid-option",
        `belief.model gave ${value} at the features ${JSON.stringify(features)} and the parameters [${theta.join(", ")}]; expected ${sampling.likelihood.expectedValue}.`,
      );
    },
  };
}

function fromModel(options: Options, setup: BeliefSetup): ModelBelief {
  const { parameters, samples, truths } = options;
  const { alternatives, random, refuse } = setup;
  if (options.values) refuse("values", "is given with a model; expected one or the other");
  if (!parameters === !samples) refuse("model", "needs either parameters or samples, not both");
  if (parameters && options.weights) refuse("weights", "cannot be given for truths that are drawn");
  if (samples) checkWidths(samples, samples[0]!.length, "samples", setup);

  const model = modelOf(options, setup);
  const { size } = alternatives;
  const features = Array.from({ length: size }, (_, i) => alternatives.features(i) ?? [i]);
  const particles =
    samples ?? Array.from({ length: truths }, () => parameters!.map(() => drawNormal(random)));
  const logWeights = logWeightsOf(options, particles.length, setup);
  const table = new TruthTable(tabulate(model, features, particles), logWeights);
  return new ModelBelief(model, table, setup.perAlternative("noiseSd", options.noiseSd), {
    features,
    particles,
    totals: new Float64Array(size),
    counts: new Float64Array(size),
    random: parameters && random,
  });
}

/**
 * One of a finite set of truths is right, and outcomes shift the weight between them.
 *
 * It suits any nonlinear model with few parameters. A table of `values` can never learn a truth
 * that it lacks; a `model` with `parameters` draws new truths when the weights collapse. An update
 * is O(truths), and the means cost O(truths × alternatives).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, sections 7.8.4 and 7.13.5.
 */
export const sampled = defineBelief({
  id: "sampled",
  summary: "Weights on a set of candidate truths, from a table or from any model in code.",
  options: sampledOptions,
  offers: [
    spread,
    noise,
    quantiles,
    bounds,
    truthDraws,
    outcomeDraws,
    finiteOutcomes,
    nextMeans,
    plugInValues,
    growth,
    relocation,
    countUpdates,
    diagnostics,
  ],
  withholds: ({ likelihood, model }) => [
    ...(likelihood === "bernoulli" ? [] : [bounds, finiteOutcomes]),
    ...(model ? [] : [relocation]),
  ],
  create: (options, setup) => (options.model ? fromModel : fromValues)(options, setup),
});
