// What each operation does to the log, with the lock held and the copy caught up.
import { isDeepStrictEqual } from "node:util";
import { type BatchOptions, type Decision, OptilearnError, Replica } from "@optilearn/core";
import type { Features, ObserveOptions, Swap, TrialRecord } from "@optilearn/core";
import { pagesOf } from "../storage/pages.js";
import { type EventOf, keyOf, keysOfDecision, keysOfWindow, type Told } from "./events.js";
import { closingOf, cutoffOf, openWindowsIn } from "./open-windows.js";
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
  const { replica } = transaction.state;
  const { decisions, trials, progress } = replica.decide(options, size);
  const at = transaction.now();
  const closesAt = closingOf(replica.window, at, replica.issued);
  for (const [k, trial] of trials.entries()) {
    const { id } = decisions[k]!;
    const isLast = k === trials.length - 1;
    transaction.record({
      type: "asked",
      at,
      id,
      trial,
      progress: isLast ? progress : undefined,
      closesAt,
    });
  }
  return decisions;
}

export async function tell(transaction: Transaction, id: string, outcome: Told): Promise<void> {
  const { state } = transaction;
  const learn = (trial: TrialRecord, askedAt: number, late?: true): void =>
    transaction.apply({ type: "told", at: transaction.now(), id, trial, outcome, askedAt, late });
  const pendingSince = state.ledger.askedAt.get(id);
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
  const asked = transaction.decision(id);
  if (!asked) throw unknownDecision(id);
  const abandoned = transaction.find("abandoned", id)?.event;
  if (abandoned && !abandoned.expired) {
    throw new OptilearnError(
      "closed-decision",
      `Decision ${quote(id)} has been abandoned. To add its outcome all the same, use observe.`,
    );
  }
  learn(asked.trial, asked.at, abandoned?.expired);
}

/** A decision's record if its window is open at this time, whether or not a sweep has been by. */
function inOpenWindow(
  transaction: Transaction,
  id: string,
  now: number,
): EventOf<"asked"> | undefined {
  const { window, issued } = transaction.state.replica;
  const asked = transaction.decision(id);
  if (!asked) throw unknownDecision(id);
  if (transaction.find("told", id) ?? transaction.find("abandoned", id)) return undefined;
  return asked.closesAt! > cutoffOf(window!, now, issued) ? asked : undefined;
}

/** What `tell` does in a study with a window, if it was called at this time. */
export async function hold(
  transaction: Transaction,
  id: string,
  outcome: Told,
  at: number,
): Promise<void> {
  await transaction.prefetch(keysOfWindow(id));
  const open = inOpenWindow(transaction, id, at);
  transaction.state.replica.check(outcome, open?.trial);
  if (open && !transaction.find("held", id)) transaction.apply({ type: "held", at, id, outcome });
}

export async function abandon(transaction: Transaction, id: string): Promise<void> {
  const { replica, ledger } = transaction.state;
  if (replica.window ?? !ledger.askedAt.has(id)) {
    await transaction.prefetch(replica.window ? keysOfWindow(id) : keysOfDecision(id));
    if (transaction.find("told", id) ?? transaction.find("held", id)) {
      throw new OptilearnError(
        "closed-decision",
        `Decision ${quote(id)} has its outcome, and can no longer be abandoned.`,
      );
    }
    if (transaction.find("abandoned", id)) return;
    if (!transaction.find("asked", id)) throw unknownDecision(id);
  }
  transaction.apply({ type: "abandoned", at: transaction.now(), id });
}

export interface Observation {
  readonly alternative: string | Features;
  readonly outcome: Told;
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
  transaction.record({ type: "observed", at: transaction.now(), trial, outcome, key });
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
  const { state, reader } = transaction;
  const { replica, ledger, position } = state;
  const windows = replica.window && openWindowsIn(reader, ledger.evictions.after, position);
  await replica.swap(parts, outcomesIn(pagesOf(reader, position)), windows);
  if (!parts.belief && !parts.policy) return;
  const { registry } = state.parts;
  const learner = asStored(replica.learner.snapshot());
  try {
    // This proves that the new parts can be restored, as other processes will have to.
    state.replica = Replica.restore(learner, { registry });
  } catch (cause) {
    const reason = `The new parts cannot be stored: ${(cause as Error).message}`;
    throw new OptilearnError("invalid-snapshot", reason, { cause });
  }
  const fingerprint = state.replica.fingerprint(ledger.sample);
  state.parts = { registry };
  transaction.record({ type: "swapped", at: transaction.now(), learner, fingerprint });
}
