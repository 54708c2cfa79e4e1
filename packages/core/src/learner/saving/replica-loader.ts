import { OptilearnError } from "../../errors/optilearn-error.js";
import { CheckedPolicy } from "../../policy/checked-policy.js";
import { registryOf } from "../../registry/registry.js";
import type { LearnerOptions } from "../create.js";
import type { History } from "../state/history.js";
import type { LearnerState } from "../state/learner-state.js";
import { type Fingerprint, fingerprintOf } from "./fingerprint.js";
import { decodeSnapshot, type Saved } from "./format.js";
import { nullBelief, nullPolicy } from "./null-parts.js";
import { type Outdated, outdatedParts, restoreLearnt, untaughtState } from "./restore.js";
import { historyOf, type OutcomeRecord } from "./trial-record.js";

export interface ReplicaOptions extends LearnerOptions {
  /**
   * What `fingerprint` gave when the snapshot was taken, if it was called, and for which sample.
   * With this, state that other versions of the parts made is never taken up.
   */
  readonly verify?: {
    readonly sample: readonly OutcomeRecord[];
    readonly fingerprint: Fingerprint | undefined;
  };
  /** Parts that need not be in the registry, since the replica will only follow a log and `swap`. */
  readonly omit?: "policy" | "both" | undefined;
}

/** A snapshot on its way to a replica's state, whose history is kept elsewhere. */
export class ReplicaLoader {
  readonly outdated: Outdated = { belief: false, policy: false };
  readonly #saved: Saved;
  readonly #state: LearnerState;
  readonly #needsHistory: boolean = false;

  constructor(snapshot: unknown, { verify, omit, ...choice }: ReplicaOptions) {
    const saved = (this.#saved = decodeSnapshot(snapshot));
    const registry = registryOf(choice);
    const specs = {
      belief: omit === "both" ? nullBelief() : undefined,
      policy: omit && nullPolicy(),
    };
    const untaught = (): LearnerState => untaughtState(saved, registry, specs);
    const state = (this.#state = untaught());
    if (omit) {
      // A swap of the belief alone builds the policy again, from this spec.
      const policy = new CheckedPolicy(state.policy, state.policy.label, saved.policy.spec);
      state.builtPolicy = { ...state.builtPolicy, policy };
    }
    if (!verify && !state.history) return;

    let { belief, policy } = outdatedParts(state, saved);
    if (verify) {
      const [then, now] = [verify.fingerprint, fingerprintOf(state, untaught, verify.sample)];
      belief ||= now.belief !== then?.belief;
      // A belief can be learnt again whole, but not what a policy noted as it chose. So a policy
      // that left no fingerprint is trusted.
      policy ||= then !== undefined && now.policy !== then.policy;
    }
    this.outdated = { belief: belief && !specs.belief, policy: policy && !specs.policy };
    this.#needsHistory =
      !state.history && (this.outdated.belief || this.outdated.policy || !saved.tallies);
  }

  load(): LearnerState {
    if (!this.#needsHistory) return this.#finish(this.#state.history);
    throw new OptilearnError(
      "history-needed",
      "The snapshot was made by another version of its parts, and must be learnt again from the history.",
    );
  }

  /** Reads `past` only if the snapshot is not enough. */
  async loadWith(past: AsyncIterable<OutcomeRecord>): Promise<LearnerState> {
    return this.#needsHistory ? this.#finish(await historyOf(this.#state, past)) : this.load();
  }

  #finish(history: History | undefined): LearnerState {
    restoreLearnt(this.#state, this.#saved, this.outdated, history);
    return this.#state;
  }
}
