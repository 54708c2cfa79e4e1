import type { RandomState } from "@optilearn/math";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { type Json, toJson } from "../../json.js";
import type { Features } from "../../model/situation.js";
import { decode } from "../../options/field.js";
import { createState, type LearnerOptions } from "../create.js";
import { checkEvidence, readOutcome } from "../learning/evidence.js";
import { readObservedPoint } from "../learning/observed-point.js";
import { Decisions } from "../state/decisions.js";
import { type BatchOptions, type Decision, Learner } from "../learner.js";
import type { LearnerState } from "../state/learner-state.js";
import { createBelief } from "../state/parts.js";
import { renewCandidates } from "../deciding/candidates.js";
import { type Fingerprint, fingerprintOf } from "./fingerprint.js";
import { decodeSnapshot } from "./format.js";
import { ReplicaLoader, type ReplicaOptions } from "./replica-loader.js";
import { restoreState, untaughtState } from "./restore.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";
import { evidenceOf, historyOf, recordOf, trialOf } from "./trial-record.js";
import type { OutcomeRecord, TrialRecord } from "./trial-record.js";
import type { FailedTrial, ObserveOptions, Outcome, OutcomeWindow, StudyInput } from "../study.js";
import { swap, type Swap, swapField } from "../learning/swap.js";

/** A decision whose window a store has yet to close. */
export interface OpenWindow {
  readonly id: string;
  readonly trial: TrialRecord;
  /** A time by the clock, or a number of decisions issued. */
  readonly closesAt: number;
  /** What has been told, and is held until then. */
  readonly outcome?: Outcome | FailedTrial | undefined;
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

  /** With `verify`, it throws `history-needed` for a snapshot that only `rebuild` can take. */
  static restore(snapshot: unknown, options: ReplicaOptions = {}): Replica {
    return new Replica(new ReplicaLoader(snapshot, options).load());
  }

  /** As `restore`, but outdated parts learn again from `past`, the outcomes that the snapshot took in. */
  static async rebuild(
    snapshot: unknown,
    options: ReplicaOptions,
    past: AsyncIterable<OutcomeRecord>,
  ): Promise<{ replica: Replica; relearnt: { belief: boolean; policy: boolean } }> {
    const loader = new ReplicaLoader(snapshot, options);
    return { replica: new Replica(await loader.loadWith(past)), relearnt: loader.outdated };
  }

  get window(): OutcomeWindow | undefined {
    return this.#state.configuration.settings.window;
  }

  /** How many decisions there have been, abandoned or not. */
  get issued(): number {
    return this.#state.decisions.issued;
  }

  /** The `time` of the next trial. */
  get time(): number {
    return this.#state.decisions.time;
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
      trials: decisions.map(({ id }) =>
        recordOf(this.#state, this.#state.decisions.find(id), known),
      ),
      progress: { random: random.save(), memory: changedMemory() },
    };
  }

  /** Takes on a decision made elsewhere as pending, even beyond the budget. */
  adopt(id: string, trial: TrialRecord): void {
    this.#state.enterContext(trial.context);
    this.#state.open(trialOf(this.#state, trial), id);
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
    return recordOf(this.#state, this.#state.decisions.find(id));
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
    const state = this.#state;
    const point =
      typeof alternative === "string"
        ? undefined
        : readObservedPoint(state, alternative, "alternative");
    const time = Math.max(0, state.decisions.time - 1);
    const trial = trialOf(state, {
      ...options,
      alternative: point?.id ?? (alternative as string),
      time,
    });
    return point?.isOutside
      ? { ...recordOf(state, trial, 0), outside: true }
      : recordOf(state, trial);
  }

  /** Learns an outcome. It neither needs nor closes a pending decision. */
  learn(trial: TrialRecord, outcome: Outcome | FailedTrial): void {
    this.#state.learn(evidenceOf(this.#state, { trial, outcome }, "outcome"), "outcome");
  }

  /** Throws for what is no outcome at all, and with a trial for what `learn` would refuse. */
  check(outcome: Outcome | FailedTrial, trial?: TrialRecord): void {
    if (trial) this.#check(this.#state.belief, { trial, outcome }, "outcome");
    else readOutcome({ index: -1 }, outcome, this.#state.alternatives, "outcome");
  }

  /** For warnings: how many windows are open in the store, and how many hold an outcome. */
  countWindows(open: number, held: number): void {
    this.#state.storedWindows = { open, held };
  }

  /** The snapshot of a learner whose pending decisions are these. */
  snapshotWith(windows: readonly OpenWindow[]): Snapshot {
    const pending = windows.map(({ id, trial, closesAt, outcome }) =>
      toJson({ id, ...trialOf(this.#state, trial), closesAt, outcome }),
    );
    const snapshot = takeSnapshot(this.#state, []);
    return { ...snapshot, decisions: { ...(snapshot.decisions as object), pending } };
  }

  /** To be stored with a snapshot, for `verify`. The sample is a few of the outcomes so far. */
  fingerprint(sample: readonly OutcomeRecord[]): Fingerprint {
    const state = this.#state;
    const untaught = (): LearnerState =>
      untaughtState(decodeSnapshot(takeSnapshot(state, [])), state.configuration.registry, {});
    return fingerprintOf(state, untaught, sample);
  }

  /** As `learner.swap`, from a history and open windows that are kept elsewhere. */
  async swap(
    parts: Swap,
    past: AsyncIterable<OutcomeRecord>,
    windows?: AsyncIterable<OpenWindow>,
  ): Promise<void> {
    const state = this.#state;
    const specs = decode(swapField, parts, "");
    if (specs.belief && windows) {
      const { belief } = createBelief(state.configuration, specs.belief, state.alternatives);
      for await (const { trial, outcome } of windows) {
        state.checkPeriod({ period: trial.period, context: trial.context }, belief);
        if (outcome !== undefined) this.#check(belief, { trial, outcome }, "An earlier outcome");
      }
    }
    swap(state, specs, await historyOf(state, past));
  }

  #check(belief: OrientedBelief, record: OutcomeRecord, path: string): void {
    for (const piece of evidenceOf(this.#state, record, path)) {
      checkEvidence(belief, piece, this.#state.alternatives.nameOf, path);
    }
  }

  #watchMemory(): () => Json | undefined {
    const { policy } = this.#state;
    const before = JSON.stringify(policy.save());
    return () => {
      const after = JSON.stringify(policy.save());
      return after === before ? undefined : (JSON.parse(after) as Json);
    };
  }
}
