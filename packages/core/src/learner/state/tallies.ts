import type { OutcomeTally } from "../../belief/diagnostics.js";
import type { Json } from "../../json.js";
import type { ValueOf } from "../../options/field.js";
import * as field from "../../options/fields.js";
import type { Evidence } from "../learning/evidence.js";

const sum = field.finite({ min: 0 });

export const talliesField = field.record({
  /** Position, count, mean and scatter. */
  rows: field.list(field.list(field.finite(), { length: 4 })),
  zeros: sum,
  late: sum.default(0),
  delays: field.record({ zeros: sum, zerosWaited: sum, others: sum, othersWaited: sum }),
});

/** The running sums that warnings are worked out from. They take no more room as outcomes come. */
export class Tallies {
  readonly byPosition = new Map<number, { -readonly [Key in keyof OutcomeTally]: number }>();
  zeros = 0;
  /** Outcomes other than the silence that were told after their windows had closed. */
  late = 0;
  /** How many single outcomes were 0 and how many not, and the steps that each kind took in all. */
  delays = { zeros: 0, zerosWaited: 0, others: 0, othersWaited: 0 };

  /** `now` is the learner's time. */
  add({ index, outcome, trials, time }: Evidence, now: number): void {
    let tally = this.byPosition.get(index);
    if (!tally) this.byPosition.set(index, (tally = { count: 0, mean: 0, scatter: 0 }));
    const count = trials ?? 1;
    const gap = outcome / count - tally.mean;
    const share = count / (tally.count + count);
    tally.scatter += gap * gap * tally.count * share;
    tally.mean += gap * share;
    tally.count += count;
    const waited = Math.max(0, now - (time ?? now));
    if (trials !== undefined) {
      tally.scatter += outcome * (1 - outcome / trials);
      this.zeros += trials - outcome;
    } else if (outcome === 0) {
      this.zeros++;
      this.delays.zeros++;
      this.delays.zerosWaited += waited;
    } else {
      this.delays.others++;
      this.delays.othersWaited += waited;
    }
  }

  save(): Json {
    const rows = Array.from(this.byPosition, ([i, tally]) => [
      i,
      tally.count,
      tally.mean,
      tally.scatter,
    ]);
    return { rows, zeros: this.zeros, late: this.late, delays: this.delays };
  }

  load({ rows, zeros, late, delays }: ValueOf<typeof talliesField>): void {
    for (const [index, count, mean, scatter] of rows) {
      this.byPosition.set(index!, { count: count!, mean: mean!, scatter: scatter! });
    }
    this.zeros = zeros;
    this.late = late;
    this.delays = { ...delays };
  }
}
