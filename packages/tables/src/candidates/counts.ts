import { OptilearnError, type Outcome } from "@optilearn/core";
import { numberColumn } from "../reading/number-column.js";
import { cellError, type Column, findColumn, type Table } from "../reading/table.js";
import {
  type Candidates,
  type ColumnRoles,
  type PeriodRole,
  readCandidates,
} from "./candidates.js";

/** Candidates with their successes and trials, summed over replicates. */
export interface Counts {
  readonly candidates: Candidates;
  readonly totals: readonly { successes: number; trials: number }[];
  /** Of one row. Undefined if it has no trials. */
  readonly outcomeOf: (row: number) => Outcome | undefined;
}

function countColumn(table: Table, column: Column): Float64Array {
  const expected = "a whole number, 0 or more";
  const values = numberColumn(table, column, { expected, whole: true });
  const bad = values.findIndex((v) => !Number.isNaN(v) && !(Number.isSafeInteger(v) && v >= 0));
  if (bad >= 0) throw cellError(table, column, bad, expected);
  return values;
}

export function readCounts(
  table: Table,
  roles: ColumnRoles & PeriodRole & { successes: string; trials: string },
): Counts {
  const successColumn = findColumn(table, roles.successes, "successes");
  const trialColumn = findColumn(table, roles.trials, "trials");
  if (successColumn === trialColumn) {
    const both = `${table.setting("successes")} and ${table.setting("trials")}`;
    throw new OptilearnError("invalid-option", `${both} name the same column.`);
  }
  const allSuccesses = countColumn(table, successColumn);
  const allTrials = countColumn(table, trialColumn);
  const candidates = readCandidates(table, roles, [successColumn, trialColumn], "describe");
  const totals = candidates.firstRow.map(() => ({ successes: 0, trials: 0 }));
  candidates.ofRow.forEach((candidate, row) => {
    const [successes, trials] = [allSuccesses[row]!, allTrials[row]!];
    if (!successes && !trials) return;
    if (Number.isNaN(trials)) throw cellError(table, trialColumn, row, "the number of trials");
    if (!(successes <= trials)) {
      throw cellError(table, successColumn, row, `a count from 0 to the row's ${trials} trials`);
    }
    totals[candidate]!.successes += successes;
    totals[candidate]!.trials += trials;
  });
  const outcomeOf = (row: number): Outcome | undefined =>
    allTrials[row] ? { successes: allSuccesses[row]!, trials: allTrials[row] } : undefined;
  return { candidates, totals, outcomeOf };
}
