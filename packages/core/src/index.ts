export { didYouMean } from "./errors/did-you-mean.js";
export { limits } from "./errors/limits.js";
export { type ErrorCode, type ErrorDetails, OptilearnError } from "./errors/optilearn-error.js";
export type { Json } from "./json.js";

export type { InputsOf, Shape, ValuesOf } from "./options/compound-fields.js";
export { decode, decodeState } from "./options/field.js";
export type { AnyField, Field, InputOf, JsonSchema, ValueOf } from "./options/field.js";
export * as field from "./options/fields.js";
export type { Range } from "./options/scalar-fields.js";
export type { Schedulable } from "./options/schedulable.js";
export type { Rationale, Spec } from "./options/spec.js";

export { imagineOutcome, learningModel } from "./model/learning-model.js";
export type { Chance, DecisionRule, DiscreteModel, FiniteModel, Model } from "./model/model.js";
export { simulate, type Simulation, type SimulationOptions, type Step } from "./model/simulate.js";
export { leadersAmong, maxAmong } from "./model/situation.js";
export type {
  Alternatives,
  Features,
  Goal,
  Indices,
  Objective,
  Situation,
} from "./model/situation.js";

export type { Belief, Circumstances } from "./belief/belief.js";
export {
  bounds,
  type Bounds,
  exactGain,
  type ExactGain,
  finiteOutcomes,
  type FiniteOutcomes,
  gaussianShift,
  type GaussianShift,
  latentScale,
  type LatentScale,
  nextMeans,
  type NextMeans,
  noise,
  type Noise,
  outcomeDraws,
  type OutcomeDraws,
  plugInValues,
  type PlugInValues,
  quantiles,
  type Quantiles,
  type Shift,
  spread,
  type Spread,
  truthDraws,
  type TruthDraws,
} from "./belief/capabilities.js";
export { type Capability, defineCapability, type Need } from "./belief/capability.js";
export {
  betaPosterior,
  type BetaPosterior,
  normalGammaPosterior,
  type NormalGammaPosterior,
  normalPosterior,
  type NormalPosterior,
} from "./belief/conjugate-capabilities.js";
export {
  anticipation,
  type Anticipation,
  bulkAnticipation,
  type BulkAnticipation,
  contextual,
  type Contextual,
  countUpdates,
  type CountUpdates,
  growth,
  type Growth,
  periods,
  type Periods,
  relocation,
  type Relocation,
} from "./belief/updating-capabilities.js";
export { diagnostics } from "./belief/diagnostics.js";
export type { Diagnostics, OutcomeSummary, OutcomeTally, Warning } from "./belief/diagnostics.js";
export type { BeliefFork, BeliefView } from "./belief/view.js";

export type { CheckedPolicy } from "./policy/checked-policy.js";
export type { CheckedScorer } from "./policy/checked-scorer.js";
export type {
  Assessment,
  Choice,
  Feedback,
  Memory,
  Policy,
  PolicyClass,
  Scorer,
  Scores,
  Selection,
  Selector,
} from "./policy/policy.js";
export { uniformPolicy } from "./policy/uniform-policy.js";
export { floor } from "./combinators/floor.js";
export { mixture } from "./combinators/mixture.js";
export { select } from "./combinators/select.js";
export { warmUp } from "./combinators/warm-up.js";
export { weightedSum } from "./combinators/weighted-sum.js";
export { geometric } from "./schedules/geometric.js";
export { harmonic } from "./schedules/harmonic.js";
export { ramp } from "./schedules/ramp.js";
export { timetable } from "./schedules/timetable.js";
export { tunedOnline } from "./schedules/tuned-online.js";
export { defineSchedule, type Schedule } from "./schedules/schedule.js";
export { argmax } from "./selectors/argmax.js";
export { epsilon } from "./selectors/epsilon.js";
export { softmax } from "./selectors/softmax.js";
export { topTwo } from "./selectors/top-two.js";
export { expectedLoss } from "./stopping/expected-loss.js";
export { probabilityBest } from "./stopping/probability-best.js";
export { defineStoppingRule, type StoppingRule, type Verdict } from "./stopping/stopping-rule.js";
export { box } from "./spaces/box.js";
export { defineSpace, type Space } from "./spaces/space.js";
export { spaceFilling } from "./spaces/space-filling.js";
export { subsets } from "./spaces/subsets.js";
export { corePlugin } from "./core-plugin.js";

export type { CatalogueEntry } from "./registry/catalogue.js";
export {
  type BeliefDefinition,
  type BeliefSetup,
  defineBelief,
  definePolicy,
  defineScorer,
  defineSelector,
  type PolicyDefinition,
  type PolicySetup,
} from "./registry/define.js";
export { buildPart } from "./registry/build-part.js";
export {
  type Definition,
  definePart,
  type PartFactory,
  type Setup,
} from "./registry/definition.js";
export type { Part } from "./registry/part.js";
export { definePlugin, type Plugin } from "./registry/plugin.js";
export { Registry, registryOf, type RegistryOptions } from "./registry/registry.js";
export {
  clock,
  type Clock,
  defineService,
  logger,
  type Logger,
  provide,
  type Provider,
  randomSource,
  type Services,
  tableCache,
  type TableCache,
  type Token,
} from "./registry/services.js";

export { createLearner, restoreLearner } from "./learner/create.js";
export type { LearnerOptions, RestoreOptions } from "./learner/create.js";
export type {
  AskOptions,
  BatchOptions,
  Decision,
  Description,
  ExplainOptions,
  Learner,
  RecommendOptions,
} from "./learner/learner.js";
export { Replica } from "./learner/saving/replica.js";
export type { Fingerprint } from "./learner/saving/fingerprint.js";
export type { OpenWindow, Progress } from "./learner/saving/replica.js";
export type { ReplicaOptions } from "./learner/saving/replica-loader.js";
export type { OutcomeRecord, TrialRecord } from "./learner/saving/trial-record.js";
export type {
  BestObserved,
  Estimate,
  Explanation,
  FailureCount,
  Recommendation,
  Standing,
} from "./learner/reporting/reports.js";
export type { Snapshot } from "./learner/saving/snapshot.js";
export type {
  Alternative,
  FailedTrial,
  Observation,
  ObserveOptions,
  Outcome,
  OutcomeWindow,
  Study,
  StudyInput,
} from "./learner/study.js";
export type { Swap } from "./learner/learning/swap.js";
