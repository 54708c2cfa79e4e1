import { limits } from "../errors/limits.js";
import { toJson } from "../json.js";
import type { Features } from "../model/situation.js";
import { decode } from "../options/field.js";
import * as field from "../options/fields.js";
import type { Rationale, Spec } from "../options/spec.js";
import { alternative as alternativeField } from "../options/study-fields.js";
import type { Verdict } from "../stopping/stopping-rule.js";
import { decideBatch } from "./deciding/batch.js";
import { decide } from "./deciding/decide.js";
import { abandon, closeWindows, closeWindowsIfAble, tell } from "./learning/tell.js";
import type { PendingDecision } from "./state/decisions.js";
import { observe } from "./learning/observe.js";
import * as reports from "./reporting/reports.js";
import { describeAlternative } from "./state/alternative-list.js";
import type { LearnerState } from "./state/learner-state.js";
import { renewCandidates } from "./deciding/candidates.js";
import { type Snapshot, takeSnapshot } from "./saving/snapshot.js";
import { shouldStop } from "./reporting/stopping.js";
import {
  type Alternative,
  type FailedTrial,
  type ObserveOptions,
  observeShape,
  type Outcome,
} from "./study.js";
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
  /** A name such as "2026-W03". The decision's outcome is compared with others of its period. */
  readonly period?: string | undefined;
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
  /** The form that the `auto` belief has taken so far, and why. */
  readonly pickedBelief?: Spec;
  readonly whyBelief?: string;
}

const context = field.features.optional();
const askShape = {
  among: field.list(field.string()).optional(),
  context,
  period: observeShape.period,
};
const askField = field.record(askShape);
const batchField = field.record({ ...askShape, distinct: field.boolean().default(false) });
const recommendField = field.record({
  ...askShape,
  draws: field.integer({ min: 0, max: limits.draws }).optional(),
});
const explainField = field.record({ ...askShape, policy: field.part("policy").optional() });
const contextField = field.record({ context });
const observeField = field.record(observeShape);
const reasonField = field.string().optional();
const noOptions: AskOptions = {};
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
    const given = options === undefined ? noOptions : decode(askField, options, "");
    closeWindows(state, "due");
    const decision = decide(state, given, {
      eligible: this.#eligible(given.among),
      isOpen: !given.among,
    });
    state.windows?.open(decision.id);
    renewCandidates(state);
    return this.#present(decision);
  }

  /** Several decisions, each made as if the outcomes of those before it were on their way. */
  askBatch(size: number, options: BatchOptions = {}): Decision[] {
    const { among, context, period, distinct } = decode(batchField, options, "");
    closeWindows(this.#state, "due");
    const batch = decideBatch(this.#state, {
      size: decode(batchSizeField, size, "The batch size"),
      among: among && this.#eligible(among),
      context,
      period,
      distinct,
    });
    for (const { id } of batch) this.#state.windows?.open(id);
    renewCandidates(this.#state);
    return batch.map((decision) => this.#present(decision));
  }

  /**
   * Gives a decision its outcome, however late and in any order. In a study with a window, the
   * first outcome told within the window counts once that closes, and any other is ignored.
   */
  tell(id: string, outcome: Outcome): void {
    tell(this.#state, id, outcome);
  }

  /** Closes a decision whose trial gave no outcome. It stays spent, and its like is avoided. */
  fail(id: string, reason?: string): void {
    tell(this.#state, id, { failed: decode(reasonField, reason, "reason") ?? true });
  }

  /** The alternatives whose trials have failed, in the order of their first failures. */
  failures(): reports.FailureCount[] {
    return reports.failures(this.#current());
  }

  /** The active alternative with the best average outcome, whatever the belief makes of it. */
  bestObserved(): reports.BestObserved | undefined {
    return reports.bestObserved(this.#current());
  }

  /** Gives up on a decision's outcome, and returns the decision to the budget. */
  abandon(id: string): void {
    abandon(this.#state, id);
  }

  /** Closes every open window now, as at the end of a study. */
  closeWindows(): void {
    closeWindows(this.#state, "all");
  }

  /** The decisions that await an outcome, oldest first. */
  pending(): Decision[] {
    const { decisions, windows } = this.#current();
    const untold = decisions.pending().filter(({ id }) => !windows?.held.has(id));
    return untold.map((decision) => this.#present(decision));
  }

  /** Learns from data that no decision produced, at an alternative or at any features. */
  observe(
    alternative: string | Features | Readonly<Record<string, number | string | boolean>>,
    outcome: Outcome | FailedTrial,
    options?: ObserveOptions,
  ): void {
    const circumstances = options === undefined ? {} : decode(observeField, options, "");
    observe(this.#current(), { alternative, outcome, ...circumstances }, "");
  }

  /** The alternative to settle on if the study ended now. */
  recommend(options: RecommendOptions = {}): reports.Recommendation {
    return reports.recommend(this.#current(), this.#question(options));
  }

  /** Each active alternative's chance of being the best, and the loss from settling on it. */
  chances(options: RecommendOptions = {}): reports.Standing[] {
    return reports.chances(this.#current(), this.#question(options));
  }

  /** What is believed about one alternative. */
  estimate(alternative: string, options: Pick<AskOptions, "context"> = {}): reports.Estimate {
    const index = this.#current().alternatives.locate(alternative, "alternative");
    this.#state.enterContext(decode(contextField, options, "").context);
    return reports.estimator(this.#state)(index);
  }

  /** A row per alternative, with the scores that the same `ask` would choose by. */
  explain(options: ExplainOptions = {}): reports.Explanation[] {
    const state = this.#current();
    const { among, context, policy: spec } = decode(explainField, options, "");
    const policy = spec ? newPolicy(state, spec).policy : state.policy;
    return reports.explain(state, context, this.#eligible(among), policy);
  }

  /** Whether the budget is spent, the policy has finished, or the given stopping rule is met. */
  shouldStop(rule?: Spec, options: Pick<AskOptions, "context"> = {}): Verdict {
    return shouldStop(this.#current(), rule, decode(contextField, options, "").context);
  }

  describe(): Description {
    const { builtBelief, belief, policy } = this.#current();
    const { picked: pickedBelief, why: whyBelief } = belief.original.rationale ?? {};
    const parts = { belief: builtBelief.spec, policy: policy.spec };
    return toJson({
      ...parts,
      ...policy.rationale,
      pickedBelief,
      whyBelief,
    }) as unknown as Description;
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
    swap(this.#current(), decode(swapField, parts, ""));
  }

  /** The whole state as JSON, from which `restoreLearner` makes a learner that decides alike. */
  snapshot(): Snapshot {
    return takeSnapshot(this.#current());
  }

  /** The state, with the windows closed whose time has come. */
  #current(): LearnerState {
    if (this.#state.windows) closeWindowsIfAble(this.#state);
    return this.#state;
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
    if (features) decision.features = reports.presented(this.#state, features);
    if (against) decision.against = against.map((other) => alternatives.id(other));
    return decision;
  }
}
