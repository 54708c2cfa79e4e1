import type { Json } from "../../json.js";
import type { ValueOf } from "../../options/field.js";
import * as field from "../../options/fields.js";

export const failuresField = field.list(
  field.record({
    index: field.integer({ min: 0 }),
    count: field.integer({ min: 1 }),
    /** How many have come since its last outcome. Those that were under way together count once. */
    streak: field.integer({ min: 0 }),
    /** The learner's time and the reason, at the last of them. */
    time: field.integer({ min: 0 }),
    reason: field.string().optional(),
  }),
);

export type FailureRecord = ValueOf<typeof failuresField>[number];

/** The failed trials of each alternative that has had any. */
export class Failures {
  readonly byPosition = new Map<number, FailureRecord>();

  add(index: number, reason: string | undefined, decidedAt: number, time: number): void {
    const last = this.byPosition.get(index);
    const streak = !last?.streak ? 1 : last.streak + (decidedAt >= last.time ? 1 : 0);
    this.byPosition.set(index, { index, count: (last?.count ?? 0) + 1, streak, time, reason });
  }

  noteOutcome(index: number): void {
    const record = this.byPosition.get(index);
    if (record?.streak) this.byPosition.set(index, { ...record, streak: 0 });
  }

  save(): Json {
    return [...this.byPosition.values()];
  }

  load(records: readonly FailureRecord[]): void {
    for (const record of records) this.byPosition.set(record.index, record);
  }
}
