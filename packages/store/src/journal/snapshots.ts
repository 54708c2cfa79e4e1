// The formats of a study's snapshot. Each is read as the newest.
import { decode, field, type ValueOf } from "@optilearn/core";
import { damaged } from "../storage/failures.js";
import type { StoredSnapshot } from "../storage/storage.js";
import { parseBody } from "./events.js";
import { Evictions, evictionsField } from "./evictions.js";

const format = 2;
const what = "The study's snapshot";

const whole = field.integer({ min: 0 });
const commonShape = {
  format: whole,
  learner: field.unknown(),
  pending: field.list(field.string()),
  askedAt: field.list(field.finite()),
  maxPending: whole,
  swappedAt: whole,
};
const format1 = field.record({ ...commonShape, served: field.list(field.string()) });
const format2 = field.record({
  ...commonShape,
  /** For each pending decision, the position of its record if it was served, and otherwise 0. */
  servedAt: field.list(whole),
  evictions: evictionsField,
  /** The digest of the last event that it takes in, which ties it to its log. */
  lastEvent: field.string().optional(),
});

export type SavedState = Omit<ValueOf<typeof format2>, "format">;

export function encodeSnapshot(position: number, saved: SavedState): StoredSnapshot {
  return { position, body: JSON.stringify({ format, ...saved }) };
}

export function decodeSnapshot({ position, body }: StoredSnapshot): SavedState {
  const parsed = parseBody(body, what, format);
  const path = `${what} is damaged: snapshot`;
  const saved =
    parsed.format === 1
      ? migrate(decode(format1, parsed, path, "invalid-store"), position)
      : decode(format2, parsed, path, "invalid-store");
  const { length } = saved.pending;
  if (saved.askedAt.length !== length) throw damaged(what, "it lacks some times.");
  if (saved.servedAt.length !== length) throw damaged(what, "it lacks some positions.");
  return saved;
}

/** Format 1 kept no trace of evicted decisions, so the first sweep reads all that came before it. */
function migrate({ served, ...rest }: ValueOf<typeof format1>, position: number): SavedState {
  const wasServed = new Set(served);
  const servedAt = rest.pending.map((id) => (wasServed.has(id) ? position : 0));
  return { ...rest, servedAt, evictions: Evictions.unknownThrough(position), lastEvent: undefined };
}
