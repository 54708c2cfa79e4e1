// What each operation does to the log, with the lock held and the copy caught up.
import { isDeepStrictEqual } from "node:util";
import { type BatchOptions, type Decision, OptilearnError } from "@optilearn/core";
import type {
  Features,
  ObserveOptions,
  Outcome,
  Replica,
  Swap,
  TrialRecord,
} from "@optilearn/core";
import { keyOf, keysOfDecision } from "./events.js";
import { outcomesIn } from "./outcomes.js";
import type { Transaction } from "./transaction.js";

const quote = (value: unknown): string => JSON.stringify(value);

/** The value as it will be read back from the log. */
export function asStored<Value>(value: Value): Value {
  if (value === undefined) return value;
  const plain = (_: string, entry: unknown): unknown =>
    ArrayBuffer.isView(entry) ? Array.from(entry as Float64Array) : entry;
  return JSON.parse(JSON.stringify(value, plain)) as Value;
}

export function unknownDecision(id: unknown): OptilearnError {
  return new OptilearnError(
    "unknown-decision",
    `The decision is ${quote(id)}, which is unknown; expected the id of a decision that ask returned.`,
  );
}

export function ask(transaction: Transaction, options?: BatchOptions, size?: number): Decision[] {
  const { decisions, trials, progress } = transaction.state.replica.decide(options, size);
  const at = Date.now();
  for (const [k, trial] of trials.entries()) {
    const { id } = decisions[k]!;
    const isLast = k === trials.length - 1;
    transaction.record({ type: "asked", at, id, trial, progress: isLast ? progress : undefined });
  }
  return decisions;
}

export async function tell(transaction: Transaction, id: string, outcome: Outcome): Promise<void> {
  const { state } = transaction;
  const learn = (trial: TrialRecord, askedAt: number, late?: true): void =>
    transaction.apply({ type: "told", at: Date.now(), id, trial, outcome, askedAt, late });
  const pendingSince = state.askedAt.get(id);
  if (pendingSince !== undefined) return learn(state.replica.pending(id), pendingSince);

  if (!transaction.find("told", id)) await transaction.prefetch(keysOfDecision(id));
  const told = transaction.find("told", id)?.event;
  if (told) {
    if (isDeepStrictEqual(told.outcome, outcome)) return;
    throw new OptilearnError(
      "conflicting-outcome",
      `Decision ${quote(id)} already has the outcome ${quote(told.outcome)}, not ${quote(outcome)}. To add more data, use observe.`,
    );
  }
  const asked = transaction.find("asked", id);
  if (!asked) throw unknownDecision(id);
  const abandoned = transaction.find("abandoned", id)?.event;
  if (abandoned && !abandoned.expired) {
    throw new OptilearnError(
      "closed-decision",
      `Decision ${quote(id)} has been abandoned. To add its outcome all the same, use observe.`,
    );
  }
  const { trial, at } = asked.event;
  const note = asked.position > state.swappedAt ? trial.note : undefined;
  learn({ ...trial, note }, at, abandoned?.expired);
}

export async function abandon(transaction: Transaction, id: string): Promise<void> {
  if (!transaction.state.askedAt.has(id)) {
    await transaction.prefetch(keysOfDecision(id));
    if (transaction.find("told", id)) {
      throw new OptilearnError(
        "closed-decision",
        `Decision ${quote(id)} has its outcome, and can no longer be abandoned.`,
      );
    }
    if (transaction.find("abandoned", id)) return;
    if (!transaction.find("asked", id)) throw unknownDecision(id);
  }
  transaction.apply({ type: "abandoned", at: Date.now(), id });
}

export interface Observation {
  readonly alternative: string | Features;
  readonly outcome: Outcome;
  readonly circumstances: ObserveOptions;
  readonly key: string | undefined;
}

export async function observe(transaction: Transaction, observation: Observation): Promise<void> {
  const { alternative, outcome, circumstances, key } = observation;
  const { replica } = transaction.state;
  if (key !== undefined) {
    await transaction.prefetch([keyOf("observed", key)]);
    const earlier = transaction.find("observed", key)?.event;
    if (earlier) {
      const { trial } = earlier;
      if (isDeepStrictEqual(earlier.outcome, outcome) && isTrialOf(observation, trial, replica))
        return;
      const context = trial.context ? ` in the context ${quote(trial.context)}` : "";
      throw new OptilearnError(
        "conflicting-outcome",
        `The key ${quote(key)} belongs to another observation, of ${quote(earlier.outcome)} for ${quote(trial.alternative)}${context}. Give each observation a key of its own.`,
      );
    }
  }
  replica.learner.observe(alternative, outcome, circumstances);
  const trial = replica.observed(alternative, circumstances);
  transaction.record({ type: "observed", at: Date.now(), trial, outcome, key });
}

function isTrialOf(observation: Observation, trial: TrialRecord, replica: Replica): boolean {
  try {
    const again = replica.observed(observation.alternative, observation.circumstances);
    return isDeepStrictEqual(asStored({ ...again, time: trial.time }), asStored(trial));
  } catch {
    // The study has never seen that alternative, so it is not the one that was observed.
    return false;
  }
}

export async function swap(transaction: Transaction, parts: Swap): Promise<void> {
  const { replica } = transaction.state;
  await replica.swap(parts, outcomesIn(transaction.pages()));
  if (!parts.belief && !parts.policy) return;
  // Applying it proves that the new parts can be restored, as other processes will have to.
  const learner = asStored(replica.learner.snapshot());
  try {
    transaction.apply({ type: "swapped", at: Date.now(), learner });
  } catch (cause) {
    const reason = `The new parts cannot be stored: ${(cause as Error).message}`;
    throw new OptilearnError("invalid-snapshot", reason, { cause });
  }
}
