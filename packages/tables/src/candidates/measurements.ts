import { numberColumn } from "../reading/number-column.js";
import { type Column, findColumn, place, type Table } from "../reading/table.js";
import { type TrialStatus, withoutStatuses } from "../reading/trial-status.js";
import {
  type Candidates,
  type ColumnRoles,
  type PeriodRole,
  readCandidates,
} from "./candidates.js";

/** Candidates with a numeric outcome. NaN stands for "not yet run". */
export interface Measurements {
  readonly candidates: Candidates;
  readonly column: Column;
  /** Where a row's outcome stands, for messages. */
  readonly placeOf: (row: number) => string;
  /** For each row. */
  readonly outcomes: Float64Array;
  /** The rows that have failed or are under way. */
  readonly statuses: ReadonlyMap<number, TrialStatus>;
  /** For each candidate: how many results it has, and their average. */
  readonly counts: Int32Array;
  readonly averages: Float64Array;
}

export function readMeasurements(
  table: Table,
  roles: ColumnRoles & PeriodRole & { outcome: string },
): Measurements {
  const column = findColumn(table, roles.outcome, "outcome");
  const { numbers, statuses } = withoutStatuses(column);
  const outcomes = numberColumn(table, numbers, {
    expected: "a finite number",
    advice:
      'Leave the cell empty if the row has not been run. It may also be "failed" or "pending".',
  });
  const candidates = readCandidates(table, roles, [column], "model");
  const counts = new Int32Array(candidates.firstRow.length);
  const averages = new Float64Array(counts.length).fill(NaN);
  outcomes.forEach((outcome, row) => {
    if (Number.isNaN(outcome)) return;
    const candidate = candidates.ofRow[row]!;
    const count = ++counts[candidate]!;
    const before = count === 1 ? outcome : averages[candidate]!;
    averages[candidate] = before + (outcome - before) / count;
  });
  const placeOf = (row: number): string => place(table, column, row);
  return { candidates, column, placeOf, outcomes, statuses, counts, averages };
}

/** The candidate with the best value, or -1 if all are NaN. */
export function bestOf(values: Float64Array, minimize = false): number {
  let best = -1;
  values.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    if (best < 0 || (minimize ? value < values[best]! : value > values[best]!)) best = i;
  });
  return best;
}
