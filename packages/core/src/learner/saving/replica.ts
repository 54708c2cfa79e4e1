import type { RandomState } from "@optilearn/math";
import type { Json } from "../../json.js";
import type { Features } from "../../model/situation.js";
import { decode } from "../../options/field.js";
import { registryOf } from "../../registry/registry.js";
import { createState, type LearnerOptions } from "../create.js";
import { readOutcome, type Trial } from "../learning/evidence.js";
import { Decisions } from "../state/decisions.js";
import { History } from "../state/history.js";
import { type BatchOptions, type Decision, Learner } from "../learner.js";
import type { LearnerState } from "../state/learner-state.js";
import { renewCandidates } from "../deciding/candidates.js";
import { restoreState } from "./restore.js";
import { takeSnapshot } from "./snapshot.js";
import type { ObserveOptions, Outcome, StudyInput } from "../study.js";
import { swap, type Swap, swapField } from "../learning/swap.js";

/** An alternative as it was tried, in terms that hold in any copy of the learner. */
export interface TrialRecord extends ObserveOptions {
  readonly alternative: string;
  /** The features of it and then of those it is against, where another copy may lack them. */
  readonly points?: readonly Features[] | undefined;
  /** How many decisions and observations came before it. */
  readonly time?: number | undefined;
  /** The policy's own, to be handed back with the outcome. */
  readonly note?: unknown;
}

/** What else deciding changed. */
export interface Progress {
  readonly random?: readonly number[] | undefined;
  /** The policy's state, if it is not what it was. */
  readonly memory?: unknown;
}

/**
 * One of several copies of a learner, for those who write stores. One copy decides, and the
 * others take on the result without running the policy.
 */
export class Replica {
  readonly learner: Learner;
  readonly #state: LearnerState;

  private constructor(state: LearnerState) {
    this.#state = state;
    // The store closes windows, so that all copies learn the same in the same order.
    state.windows = undefined;
    this.learner = new Learner(state);
  }

  static create(study: StudyInput, options: LearnerOptions = {}): Replica {
    return new Replica(createState(study, options));
  }

  static restore(snapshot: unknown, options: LearnerOptions = {}): Replica {
    return new Replica(restoreState(snapshot, registryOf(options), {}));
  }

  get searchesSpace(): boolean {
    return this.#state.configuration.space !== undefined;
  }

  /** Whether a first context has fixed the shape of all others. */
  get hasContext(): boolean {
    return this.#state.firstContext !== undefined;
  }

  /** A copy whose decisions draw from the stream of this name, and from no other copy's. */
  fork(stream: string): Replica {
    const { registry, root } = this.#state.configuration;
    const { issued, made, time } = this.#state.decisions;
    // A pending decision never changes, so the copies share it and spare its trip through JSON.
    const state = restoreState(takeSnapshot(this.#state, []), registry, {});
    state.decisions = new Decisions(issued, made, this.#state.decisions.pending(), time);
    state.random.load(root.split("forks").split(stream).save());
    return new Replica(state);
  }

  /** Asks, or asks for a batch, and says what other copies need in order to follow. */
  decide(
    options?: BatchOptions,
    size?: number,
  ): { decisions: Decision[]; trials: TrialRecord[]; progress: Progress } {
    const { learner } = this;
    const { alternatives, random } = this.#state;
    const known = alternatives.size;
    const changedMemory = this.#watchMemory();
    const decisions = size === undefined ? [learner.ask(options)] : learner.askBatch(size, options);
    return {
      decisions,
      trials: decisions.map(({ id }) => this.#record(this.#state.decisions.find(id), known)),
      progress: { random: random.save(), memory: changedMemory() },
    };
  }

  /** Takes on a decision made elsewhere as pending, even beyond the budget. */
  adopt(id: string, trial: TrialRecord): void {
    this.#state.enterContext(trial.context);
    this.#state.open(this.#locate(trial), id);
  }

  /** Ends an `ask` or a batch whose decisions were adopted. */
  advance({ random, memory }: Progress): void {
    if (random) this.#state.random.load(random as RandomState);
    if (memory !== undefined) this.#state.policy.load(memory);
    renewCandidates(this.#state);
  }

  /** Lets the policy choose and drops the choice, so that its state moves on as by a decision. */
  rehearse(context: Features | undefined, stream: string): Progress {
    const state = this.#state;
    const changedMemory = this.#watchMemory();
    state.policy.choose(
      state.situation(context),
      state.configuration.root.split("rehearsals").split(stream),
    );
    return { memory: changedMemory() };
  }

  /** The record of a pending decision. */
  pending(id: string): TrialRecord {
    return this.#record(this.#state.decisions.find(id));
  }

  /** Stops awaiting a pending decision, which stays spent. */
  release(id: string): void {
    this.#state.decisions.close(this.#state.decisions.find(id));
    this.#state.discardFantasy();
  }

  /** Counts decisions that are not pending against the budget, or returns them if negative. */
  spend(decisions: number): void {
    this.#state.decisions.made += decisions;
  }

  /** The record of what `learner.observe` has just taken. */
  observed(alternative: string | Features, options: ObserveOptions): TrialRecord {
    const { space } = this.#state.configuration;
    const id = typeof alternative === "string" ? alternative : space!.name(alternative);
    const time = Math.max(0, this.#state.decisions.time - 1);
    return this.#record(this.#locate({ ...options, alternative: id, time }));
  }

  /** Learns an outcome. It neither needs nor closes a pending decision. */
  learn(trial: TrialRecord, outcome: Outcome): void {
    const state = this.#state;
    state.learn(
      readOutcome(this.#locate(trial), outcome, state.alternatives, "outcome"),
      "outcome",
    );
  }

  /** As `learner.swap`, from a history that is kept elsewhere. */
  async swap(
    parts: Swap,
    past: AsyncIterable<{ readonly trial: TrialRecord; readonly outcome: Outcome }>,
  ): Promise<void> {
    const state = this.#state;
    const specs = decode(swapField, parts, "");
    const history = new History();
    for await (const { trial, outcome } of past) {
      const evidence = readOutcome(
        this.#locate(trial),
        outcome,
        state.alternatives,
        "An earlier outcome",
      );
      for (const piece of evidence) history.push(piece);
    }
    swap(state, specs, history);
  }

  #watchMemory(): () => Json | undefined {
    const { policy } = this.#state;
    const before = JSON.stringify(policy.save());
    return () => {
      const after = JSON.stringify(policy.save());
      return after === before ? undefined : (JSON.parse(after) as Json);
    };
  }

  /** Every copy has the first `known` alternatives, unless they are a space's. */
  #record(
    { index, propensity, context, against, note, period, time }: Trial,
    known = Infinity,
  ): TrialRecord {
    const { alternatives } = this.#state;
    const tried = this.searchesSpace || index >= known ? [index, ...(against ?? [])] : undefined;
    return {
      alternative: alternatives.id(index),
      points: tried?.map((i) => alternatives.features(i)!),
      propensity,
      context,
      period,
      time,
      against: against?.map((i) => alternatives.id(i)),
      note,
    };
  }

  #locate({
    alternative,
    points,
    propensity,
    context,
    against,
    note,
    period,
    time,
  }: TrialRecord): Trial {
    const state = this.#state;
    const position = (id: string, features: Features | undefined): number =>
      features
        ? (state.alternatives.find(id) ?? state.add({ id, features }, undefined))
        : state.alternatives.locate(id, "alternative");
    return {
      index: position(alternative, points?.[0]),
      propensity,
      context,
      period,
      time,
      against: against?.map((id, k) => position(id, points?.[k + 1])),
      note: note as Json | undefined,
    };
  }
}
