// The format of a study's snapshot.
import { decode, field, type ValueOf } from "@optilearn/core";
import { damaged } from "../storage/failures.js";
import type { StoredSnapshot } from "../storage/storage.js";
import { fingerprintField, outcomeRecordField, parseBody } from "./events.js";
import { evictionsField } from "./evictions.js";

const format = 2;
const what = "The study's snapshot";

const whole = field.integer({ min: 0 });
const snapshotField = field.record({
  format: whole,
  learner: field.unknown(),
  fingerprint: fingerprintField,
  /** The digest of the last event that it takes in, which ties it to its log. */
  lastEvent: field.string(),
  pending: field.list(field.string()),
  askedAt: field.list(field.finite()),
  /** For each pending decision, the position of its record if it may be evicted, and otherwise 0. */
  recordedAt: field.list(whole),
  maxPending: whole,
  swappedAt: whole,
  evictions: evictionsField,
  windows: field.record({ open: whole, held: whole }),
  sample: field.list(outcomeRecordField),
});

export type SavedState = Omit<ValueOf<typeof snapshotField>, "format">;
export type SavedLedger = Omit<SavedState, "learner" | "fingerprint" | "lastEvent">;

export function encodeSnapshot(position: number, saved: SavedState): StoredSnapshot {
  return { position, body: JSON.stringify({ format, ...saved }) };
}

/** Gives nothing for format 1, which says neither which log it is of nor which parts made it. */
export function decodeSnapshot({ body }: StoredSnapshot): SavedState | undefined {
  const parsed = parseBody(body, what, format);
  if (parsed.format === 1) return undefined;
  const saved = decode(snapshotField, parsed, `${what} is damaged: snapshot`, "invalid-store");
  const { length } = saved.pending;
  if (saved.askedAt.length !== length) throw damaged(what, "it lacks some times.");
  if (saved.recordedAt.length !== length) throw damaged(what, "it lacks some positions.");
  return saved;
}
