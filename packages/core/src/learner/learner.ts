import { limits } from "../errors/limits.js";
import { toJson } from "../json.js";
import type { Features } from "../model/situation.js";
import { decode } from "../options/field.js";
import * as field from "../options/fields.js";
import type { Spec } from "../options/spec.js";
import { alternative as alternativeField } from "../options/study-fields.js";
import type { Rationale } from "../policy/policy.js";
import type { Verdict } from "../stopping/stopping-rule.js";
import { decide, decideBatch } from "./decide.js";
import { readOutcome } from "./evidence.js";
import { copyOf } from "./features.js";
import type { PendingDecision } from "./ledger.js";
import { observe } from "./observe.js";
import * as reports from "./reports.js";
import { describeAlternative } from "./roster.js";
import type { Run } from "./run.js";
import { renewCandidates } from "./search.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";
import { shouldStop } from "./stopping.js";
import { type Alternative, type ObserveOptions, observeShape, type Outcome } from "./study.js";
import { newPolicy, swap, type Swap, swapField } from "./swap.js";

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
  readonly #run: Run;

  /** Use `createLearner` or `restoreLearner`. */
  constructor(run: Run) {
    this.#run = run;
  }

  /** Decisions left in the budget; infinite if there is none. */
  get remaining(): number {
    return this.#run.remaining;
  }

  /** What to try next. The decision is pending until it is told or abandoned. */
  ask(options?: AskOptions): Decision {
    const run = this.#run;
    const given = options === undefined ? undefined : decode(askField, options, "");
    const decision = decide(run, given?.context, this.#eligible(given?.among));
    renewCandidates(run);
    return this.#present(decision);
  }

  /** Several decisions, each made as if the outcomes of those before it were on their way. */
  askBatch(size: number, options: BatchOptions = {}): Decision[] {
    const { among, context, distinct } = decode(batchField, options, "");
    const batch = decideBatch(this.#run, {
      size: decode(batchSizeField, size, "The batch size"),
      among: among && this.#eligible(among),
      context,
      distinct,
    });
    renewCandidates(this.#run);
    return batch.map((decision) => this.#present(decision));
  }

  /** Gives a decision its outcome, however late and in any order. */
  tell(id: string, outcome: Outcome): void {
    const run = this.#run;
    const decision = run.ledger.find(id);
    run.learn(readOutcome(decision, outcome, run.roster, "outcome"), "outcome");
    run.ledger.close(decision);
  }

  /** Gives up on a decision's outcome, and returns the decision to the budget. */
  abandon(id: string): void {
    this.#run.abandon(this.#run.ledger.find(id));
  }

  /** The decisions that await an outcome, oldest first. */
  pending(): Decision[] {
    return this.#run.ledger.pending().map((decision) => this.#present(decision));
  }

  /** Learns from data that no decision produced, at an alternative or at a point of the space. */
  observe(alternative: string | Features, outcome: Outcome, options?: ObserveOptions): void {
    const circumstances = options === undefined ? {} : decode(observeField, options, "");
    observe(this.#run, { alternative, outcome, ...circumstances }, "");
  }

  /** The alternative to settle on if the study ended now. */
  recommend(options: RecommendOptions = {}): reports.Recommendation {
    return reports.recommend(this.#run, this.#question(options));
  }

  /** Each active alternative's chance of being the best, and the loss from settling on it. */
  chances(options: RecommendOptions = {}): reports.Standing[] {
    return reports.chances(this.#run, this.#question(options));
  }

  /** What is believed about one alternative. */
  estimate(alternative: string, options: Pick<AskOptions, "context"> = {}): reports.Estimate {
    const index = this.#run.roster.locate(alternative, "alternative");
    this.#run.enterContext(decode(contextField, options, "").context);
    return reports.estimator(this.#run)(index);
  }

  /** A row per alternative, with the scores that the same `ask` would choose by. */
  explain(options: ExplainOptions = {}): reports.Explanation[] {
    const run = this.#run;
    const { among, context, policy: spec } = decode(explainField, options, "");
    const policy = spec ? newPolicy(run, spec).policy : run.policy;
    return reports.explain(run, context, this.#eligible(among), policy);
  }

  /** Whether the budget is spent, the policy has finished, or the given stopping rule is met. */
  shouldStop(rule?: Spec, options: Pick<AskOptions, "context"> = {}): Verdict {
    return shouldStop(this.#run, rule, decode(contextField, options, "").context);
  }

  describe(): Description {
    const { beliefSlot, policy } = this.#run;
    const description = { belief: beliefSlot.spec, policy: policy.spec, ...policy.rationale };
    return toJson(description) as unknown as Description;
  }

  /** Adds an alternative. `prior` holds the belief's per-alternative options for it. */
  add(alternative: string | Alternative, prior?: Readonly<Record<string, unknown>>): void {
    this.#run.add(describeAlternative(decode(alternativeField, alternative, "alternative")), prior);
  }

  /** Stops choosing and recommending an alternative. Its data stay, and may still arrive. */
  retire(alternative: string): void {
    const { roster } = this.#run;
    roster.retire([roster.locate(alternative, "alternative")]);
  }

  /** Changes the belief, the policy or both. What is new learns from the whole history. */
  swap(parts: Swap): void {
    swap(this.#run, decode(swapField, parts, ""));
  }

  /** The whole state as JSON, from which `restoreLearner` makes a learner that decides alike. */
  snapshot(): Snapshot {
    return takeSnapshot(this.#run);
  }

  #eligible(among: readonly string[] | undefined): Int32Array {
    const { roster } = this.#run;
    return among ? roster.eligible(among) : roster.active;
  }

  #question(options: RecommendOptions): reports.Question {
    const { among, context, draws } = decode(recommendField, options, "");
    return { among: this.#eligible(among), context, draws };
  }

  #present({ id, index, propensity, against }: PendingDecision): Decision {
    const { roster } = this.#run;
    const decision: Decision = { id, alternative: roster.id(index) };
    const features = roster.features(index);
    if (propensity !== undefined) decision.propensity = propensity;
    if (features) decision.features = copyOf(features);
    if (against) decision.against = against.map((other) => roster.id(other));
    return decision;
  }
}
