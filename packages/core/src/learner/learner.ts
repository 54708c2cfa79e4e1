import { limits } from "../errors/limits.js";
import { toJson } from "../json.js";
import type { Features } from "../model/situation.js";
import { decode } from "../options/field.js";
import * as field from "../options/fields.js";
import type { Spec } from "../options/spec.js";
import { alternative as alternativeField } from "../options/study-fields.js";
import type { Rationale } from "../policy/policy.js";
import type { Verdict } from "../stopping/stopping-rule.js";
import { decideBatch } from "./deciding/batch.js";
import { decide } from "./deciding/decide.js";
import { readOutcome } from "./learning/evidence.js";
import { copyOf } from "./state/features.js";
import type { PendingDecision } from "./state/decisions.js";
import { observe } from "./learning/observe.js";
import * as reports from "./reporting/reports.js";
import { describeAlternative } from "./state/alternative-list.js";
import type { LearnerState } from "./state/learner-state.js";
import { renewCandidates } from "./deciding/candidates.js";
import { type Snapshot, takeSnapshot } from "./saving/snapshot.js";
import { shouldStop } from "./reporting/stopping.js";
import { type Alternative, type ObserveOptions, observeShape, type Outcome } from "./study.js";
import { newPolicy, swap, type Swap, swapField } from "./learning/swap.js";

export interface Decision {
  readonly id: string;
  readonly alternative: string;
  /** The probability with which it was chosen, where that is exact. */
  propensity?: number;
  /** The alternative's features, if it has any. */
  features?: Features;
  /** The alternatives to try beside it, from a policy that compares. */
  against?: readonly string[];
}

export interface AskOptions {
  /** Only these may be chosen. The others still count as rivals. */
  readonly among?: readonly string[] | undefined;
  readonly context?: Features | undefined;
}

export interface BatchOptions extends AskOptions {
  /** No alternative twice in the batch. */
  readonly distinct?: boolean | undefined;
}

export interface ExplainOptions extends AskOptions {
  /** Shows what this policy would say in the place of the learner's own. */
  readonly policy?: Spec | undefined;
}

export interface RecommendOptions extends AskOptions {
  /** Monte Carlo draws behind the probability and the loss. With 0 they are NaN, at no cost. */
  readonly draws?: number | undefined;
}

/** The parts in use with their defaults filled in, and what `auto` picked. */
export interface Description extends Partial<Rationale> {
  readonly belief: Spec;
  readonly policy: Spec;
}

const context = field.features.optional();
const askShape = { among: field.list(field.string()).optional(), context };
const askField = field.record(askShape);
const batchField = field.record({ ...askShape, distinct: field.boolean().default(false) });
const recommendField = field.record({
  ...askShape,
  draws: field.integer({ min: 0, max: limits.draws }).optional(),
});
const explainField = field.record({ ...askShape, policy: field.part("policy").optional() });
const contextField = field.record({ context });
const observeField = field.record(observeShape);
const batchSizeField = field.integer({ min: 1, max: 1_000_000 });

/** Holds a belief, asks a policy, and learns from outcomes. A call that throws changes nothing. */
export class Learner {
  readonly #state: LearnerState;

  /** @internal Use `createLearner` or `restoreLearner`. */
  constructor(state: LearnerState) {
    this.#state = state;
  }

  /** Decisions left in the budget; infinite if there is none. */
  get remaining(): number {
    return this.#state.remaining;
  }

  /** What to try next. The decision is pending until it is told or abandoned. */
  ask(options?: AskOptions): Decision {
    const state = this.#state;
    const given = options === undefined ? undefined : decode(askField, options, "");
    const decision = decide(state, given?.context, this.#eligible(given?.among));
    renewCandidates(state);
    return this.#present(decision);
  }

  /** Several decisions, each made as if the outcomes of those before it were on their way. */
  askBatch(size: number, options: BatchOptions = {}): Decision[] {
    const { among, context, distinct } = decode(batchField, options, "");
    const batch = decideBatch(this.#state, {
      size: decode(batchSizeField, size, "The batch size"),
      among: among && this.#eligible(among),
      context,
      distinct,
    });
    renewCandidates(this.#state);
    return batch.map((decision) => this.#present(decision));
  }

  /** Gives a decision its outcome, however late and in any order. */
  tell(id: string, outcome: Outcome): void {
    const state = this.#state;
    const decision = state.decisions.find(id);
    state.learn(readOutcome(decision, outcome, state.alternatives, "outcome"), "outcome");
    state.decisions.close(decision);
  }

  /** Gives up on a decision's outcome, and returns the decision to the budget. */
  abandon(id: string): void {
    this.#state.abandon(this.#state.decisions.find(id));
  }

  /** The decisions that await an outcome, oldest first. */
  pending(): Decision[] {
    return this.#state.decisions.pending().map((decision) => this.#present(decision));
  }

  /** Learns from data that no decision produced, at an alternative or at a point of the space. */
  observe(alternative: string | Features, outcome: Outcome, options?: ObserveOptions): void {
    const circumstances = options === undefined ? {} : decode(observeField, options, "");
    observe(this.#state, { alternative, outcome, ...circumstances }, "");
  }

  /** The alternative to settle on if the study ended now. */
  recommend(options: RecommendOptions = {}): reports.Recommendation {
    return reports.recommend(this.#state, this.#question(options));
  }

  /** Each active alternative's chance of being the best, and the loss from settling on it. */
  chances(options: RecommendOptions = {}): reports.Standing[] {
    return reports.chances(this.#state, this.#question(options));
  }

  /** What is believed about one alternative. */
  estimate(alternative: string, options: Pick<AskOptions, "context"> = {}): reports.Estimate {
    const index = this.#state.alternatives.locate(alternative, "alternative");
    this.#state.enterContext(decode(contextField, options, "").context);
    return reports.estimator(this.#state)(index);
  }

  /** A row per alternative, with the scores that the same `ask` would choose by. */
  explain(options: ExplainOptions = {}): reports.Explanation[] {
    const state = this.#state;
    const { among, context, policy: spec } = decode(explainField, options, "");
    const policy = spec ? newPolicy(state, spec).policy : state.policy;
    return reports.explain(state, context, this.#eligible(among), policy);
  }

  /** Whether the budget is spent, the policy has finished, or the given stopping rule is met. */
  shouldStop(rule?: Spec, options: Pick<AskOptions, "context"> = {}): Verdict {
    return shouldStop(this.#state, rule, decode(contextField, options, "").context);
  }

  describe(): Description {
    const { builtBelief, policy } = this.#state;
    const description = { belief: builtBelief.spec, policy: policy.spec, ...policy.rationale };
    return toJson(description) as unknown as Description;
  }

  /** Adds an alternative. `prior` holds the belief's per-alternative options for it. */
  add(alternative: string | Alternative, prior?: Readonly<Record<string, unknown>>): void {
    this.#state.add(
      describeAlternative(decode(alternativeField, alternative, "alternative")),
      prior,
    );
  }

  /** Stops choosing and recommending an alternative. Its data stay, and may still arrive. */
  retire(alternative: string): void {
    const { alternatives } = this.#state;
    alternatives.retire([alternatives.locate(alternative, "alternative")]);
  }

  /** Changes the belief, the policy or both. What is new learns from the whole history. */
  swap(parts: Swap): void {
    swap(this.#state, decode(swapField, parts, ""));
  }

  /** The whole state as JSON, from which `restoreLearner` makes a learner that decides alike. */
  snapshot(): Snapshot {
    return takeSnapshot(this.#state);
  }

  #eligible(among: readonly string[] | undefined): Int32Array {
    const { alternatives } = this.#state;
    return among ? alternatives.eligible(among) : alternatives.active;
  }

  #question(options: RecommendOptions): reports.Question {
    const { among, context, draws } = decode(recommendField, options, "");
    return { among: this.#eligible(among), context, draws };
  }

  #present({ id, index, propensity, against }: PendingDecision): Decision {
    const { alternatives } = this.#state;
    const decision: Decision = { id, alternative: alternatives.id(index) };
    const features = alternatives.features(index);
    if (propensity !== undefined) decision.propensity = propensity;
    if (features) decision.features = copyOf(features);
    if (against) decision.against = against.map((other) => alternatives.id(other));
    return decision;
  }
}
