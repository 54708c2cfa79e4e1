// What a study's log holds. An event records a result, so that reading it runs no policy.
import { createHash } from "node:crypto";
import { decode, field, OptilearnError } from "@optilearn/core";
import type { AnyField, Field, Fingerprint, OutcomeRecord, OutcomeWindow } from "@optilearn/core";
import type { Progress, Shape, TrialRecord } from "@optilearn/core";
import { damaged } from "../storage/failures.js";
import type { NewEvent, StoredEvent } from "../storage/storage.js";

/** The newest format of events. */
const format = 2;

/** The others hold the date of a trial, a window or a learner of format 2. */
const asInFormat1 = new Set<Event["type"]>(["joined", "abandoned", "added", "retired"]);

/**
 * An event is written in the oldest format that has all of it, so that an earlier version follows
 * the log for as long as it can, and then asks to be upgraded.
 */
const formatOf = ({ type }: Event): number => (asInFormat1.has(type) ? 1 : 2);

/** An outcome, or that the trial failed. */
export type Told = OutcomeRecord["outcome"];

export const outcomeField = field.either(
  field.number(),
  field.record({ successes: field.integer({ min: 0 }), trials: field.integer({ min: 0 }) }),
  field.record({ value: field.number(), revealed: field.dictionary(field.number()) }),
  // The learner refuses false.
  field.record({ failed: field.either(field.string(), field.boolean() as Field<true>) }),
);

export const circumstancesShape = {
  context: field.features.optional(),
  period: field.string().optional(),
  against: field.list(field.string()).optional(),
  propensity: field.number({ above: 0, max: 1 }).optional(),
};

const trial = field.record({
  alternative: field.string(),
  points: field.list(field.features).optional(),
  ...circumstancesShape,
  outside: field.boolean().optional(),
  time: field.integer({ min: 0 }).optional(),
  note: field.unknown().optional(),
});
const trialOutcome = { trial, outcome: outcomeField };
export const outcomeRecordField = field.record(trialOutcome);
const digest = field.string().optional();
export const fingerprintField = field.record({ belief: digest, policy: digest });
const savedLearner = { learner: field.unknown(), fingerprint: fingerprintField.optional() };
const window = field.record({
  seconds: field.number({ above: 0 }).optional(),
  decisions: field.integer({ min: 1 }).optional(),
  outcome: field.number(),
});
const id = field.string();
const flag = field.boolean().optional();

/** A learner's snapshot. Format 1 has no fingerprint. */
export interface SavedLearner {
  readonly learner: unknown;
  readonly fingerprint?: Fingerprint | undefined;
}

interface Contents {
  /** The learner has taken in the observations. The window is repeated for readers with no parts. */
  created: SavedLearner & {
    observations: readonly OutcomeRecord[];
    window?: OutcomeWindow | undefined;
  };
  /** A process began to serve. The event's position names it. */
  joined: { maxPending: number };
  /** The last decision of an `ask` or a batch has `progress`. */
  asked: {
    id: string;
    trial: TrialRecord;
    served?: boolean;
    progress?: Progress | undefined;
    /** Of its window: a time, or a number of decisions. */
    closesAt?: number | undefined;
  };
  /** An outcome that was told within its window. A `told` with `held` follows when that closes. */
  held: { id: string; outcome: Told };
  /** It repeats the trial, so that no closed decision need be remembered. */
  told: OutcomeRecord & {
    id: string;
    askedAt: number;
    late?: true | undefined;
    held?: true | undefined;
  };
  abandoned: { id: string; expired?: true };
  /** The caller's `key` is kept as the key of the event, and is no part of its body. */
  observed: OutcomeRecord & { key?: string | undefined };
  added: { alternative: unknown; prior?: unknown };
  retired: { alternative: string };
  swapped: SavedLearner;
  /**
   * No decision that was evicted at or before this position is still open.
   * `next` is the time or `closesAt` of the first after it.
   */
  swept: { through: number; next?: number | undefined };
}

export type EventOf<Type extends keyof Contents> = Readonly<
  { type: Type; at: number } & Contents[Type]
>;
export type Event = { [Type in keyof Contents]: EventOf<Type> }[keyof Contents];

const progress = field.record({
  random: field.list(field.integer(), { length: 4 }).optional(),
  memory: field.unknown().optional(),
});

const shapes: Record<keyof Contents, Shape> = {
  created: {
    ...savedLearner,
    observations: field.list(outcomeRecordField),
    window: window.optional(),
  },
  joined: { maxPending: field.integer({ min: 0 }) },
  asked: {
    id,
    trial,
    served: flag,
    progress: progress.optional(),
    closesAt: field.finite().optional(),
  },
  held: { id, outcome: outcomeField },
  told: { id, ...trialOutcome, askedAt: field.finite(), late: flag, held: flag },
  abandoned: { id, expired: flag },
  observed: trialOutcome,
  added: { alternative: field.unknown(), prior: field.unknown().optional() },
  retired: { alternative: field.string() },
  swapped: savedLearner,
  swept: { through: field.integer({ min: 0 }), next: field.finite().optional() },
};

const codecs = new Map<unknown, AnyField>(
  Object.entries(shapes).map(([type, shape]) => [
    type,
    field.record({ format: field.integer(), type: field.string(), at: field.finite(), ...shape }),
  ]),
);

/** A decision has at most one event of each of these types, and an observation's key has one. */
export type KeyedType = "asked" | "held" | "told" | "abandoned" | "observed";
export const keyOf = (type: KeyedType, name: string): string => `${type}:${name}`;

export const keysOfDecision = (id: string): string[] => [
  keyOf("asked", id),
  keyOf("told", id),
  keyOf("abandoned", id),
];

export const keysOfWindow = (id: string): string[] => [...keysOfDecision(id), keyOf("held", id)];

export function encodeEvent(event: Event): NewEvent {
  const body = { format: formatOf(event), ...event };
  if (body.type === "observed" && body.key !== undefined) {
    return { key: keyOf("observed", body.key), body: JSON.stringify({ ...body, key: undefined }) };
  }
  return { key: "id" in body ? keyOf(body.type, body.id) : undefined, body: JSON.stringify(body) };
}

/** Events carry their times, so two logs that have parted never have the same one in one place. */
export function digestOf({ body }: NewEvent): string {
  return createHash("sha256").update(body).digest("base64url").slice(0, 22);
}

/** Parses an event or a snapshot, and refuses a format that is not from 1 to `newest`. */
export function parseBody(body: string, what: string, newest: number): Record<string, unknown> {
  let parsed: Record<string, unknown> | null;
  try {
    parsed = JSON.parse(body) as typeof parsed;
  } catch (error) {
    throw damaged(what, "it is not JSON.", error);
  }
  const found = parsed?.format;
  if (typeof found !== "number" || !Number.isInteger(found) || found < 1) {
    throw damaged(what, "it has no known format.");
  }
  if (found <= newest) return parsed!;
  throw new OptilearnError(
    "invalid-store",
    `${what} has format ${found}, and this Optilearn reads up to ${newest}. Upgrade Optilearn.`,
  );
}

export function decodeEvent({ position, body }: StoredEvent): Event {
  const what = `Event ${position} of the study`;
  const parsed = parseBody(body, what, format);
  const codec = codecs.get(parsed.type);
  if (!codec) throw damaged(what, "it has no known type.");
  return decode(codec, parsed, `${what} is damaged: event`, "invalid-store") as Event;
}
