import type { Json } from "../../json.js";
import type { ValueOf } from "../../options/field.js";
import * as field from "../../options/fields.js";
import type { Evidence } from "../learning/evidence.js";
import type { Decisions } from "./decisions.js";

export const failuresField = field.list(
  field.record({
    index: field.integer({ min: 0 }),
    count: field.integer({ min: 1 }),
    /** How many have come since its last outcome. */
    latest: field.integer({ min: 0 }),
    /** How many of those were independent signs that it is broken, and the learner's time at the last. */
    streak: field.integer({ min: 0 }),
    time: field.integer({ min: 0 }),
    reason: field.string().optional(),
  }),
);

export type FailureRecord = ValueOf<typeof failuresField>[number];

/** The failed trials of each alternative that has had any. */
export class Failures {
  readonly byPosition = new Map<number, FailureRecord>();

  /**
   * Trials that were under way together lengthen a streak once. Nor does it grow while many others
   * are pending, since a failure often comes back sooner than an outcome.
   */
  add({ index, failed, time: decidedAt }: Evidence, decisions: Decisions): void {
    const last = this.byPosition.get(index) ?? { count: 0, latest: 0, streak: 0, time: 0 };
    const others = decisions.pendingAt(index) - 1;
    const lengthens =
      last.streak === 0 || ((decidedAt ?? Infinity) >= last.time && 2 * others <= last.latest);
    this.byPosition.set(index, {
      index,
      count: last.count + 1,
      latest: last.latest + 1,
      streak: last.streak + (lengthens ? 1 : 0),
      time: lengthens ? decisions.time : last.time,
      reason: failed === true ? undefined : failed,
    });
  }

  noteOutcome(index: number): void {
    const record = this.byPosition.get(index);
    if (record?.streak) this.byPosition.set(index, { ...record, latest: 0, streak: 0 });
  }

  save(): Json {
    return [...this.byPosition.values()];
  }

  load(records: readonly FailureRecord[]): void {
    for (const record of records) this.byPosition.set(record.index, record);
  }
}
