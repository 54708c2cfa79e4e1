import { OptilearnError } from "@optilearn/core";
import type { LoggedDecision } from "optilearn";
import { labelColumn } from "../reading/label-column.js";
import { numberColumn } from "../reading/number-column.js";
import {
  cellError,
  type Column,
  findColumn,
  findColumns,
  matchingColumns,
  place,
  type Table,
} from "../reading/table.js";
import { withoutStatuses } from "../reading/trial-status.js";
import { counted, quoted } from "../text/words.js";
import { readContexts } from "./contexts.js";

/** What a log's columns are for. */
export interface LogRoles {
  readonly alternative: string;
  readonly outcome: string;
  readonly propensity: string;
  /** False leaves out a column that is called "context". */
  readonly context?: readonly string[] | false;
  readonly categorical?: readonly string[];
}

function readAlternatives(table: Table, column: Column, isExact: boolean): readonly string[] {
  const blank = column.cells.indexOf("");
  if (blank >= 0) throw cellError(table, column, blank, "the alternative that was chosen");
  return isExact ? column.cells : labelColumn(table, column);
}

/** NaN for a trial that failed or is under way. */
function readOutcomes(table: Table, column: Column): Float64Array {
  const { numbers, statuses } = withoutStatuses(column);
  const asDigit = (cell: string): string => (/^true$/i.test(cell) ? "1" : "0");
  const cells = numbers.cells.map((cell) => (/^(true|false)$/i.test(cell) ? asDigit(cell) : cell));
  const outcomes = numberColumn(table, { ...column, cells }, { expected: "a number" });
  const blank = outcomes.findIndex((outcome, row) => Number.isNaN(outcome) && !statuses.has(row));
  if (blank >= 0) {
    const advice = "Write 0 for no response, and delete only the rows that still await an outcome.";
    throw cellError(table, column, blank, "a number", advice);
  }
  if (statuses.size === outcomes.length) throw cellError(table, column, 0, "a number in some row");
  if (statuses.size > 0)
    table.warn(
      "rows-without-outcomes",
      `${table.source}: left out ${counted(statuses.size, "row")} with a failed or pending trial. ` +
        "The estimate says nothing of how often a policy's trials would fail.",
    );
  return outcomes;
}

/** NaN where there is none. */
function readPropensities(table: Table, column: Column): Float64Array {
  const expected = "a probability above 0 and at most 1";
  // No probability has thousands, so the comma of "0,125" or "1,000" is a decimal mark.
  const cells = column.cells.map((cell) => cell.replace(",", "."));
  const values = numberColumn(
    { ...table, decimal: "point" },
    { ...column, cells },
    { expected },
  ).map((value, row) => (/[%％]/.test(column.cells[row]!) ? value / 100 : value));
  const bad = values.findIndex((value) => value <= 0 || value > 1);
  if (bad >= 0) throw cellError(table, column, bad, expected);
  if (!values.every(Number.isNaN)) return values;
  throw cellError(table, column, 0, expected, "No row has one, so there is nothing to weigh by.");
}

export function readLog(
  table: Table,
  roles: LogRoles,
): { log: LoggedDecision[]; locate: (row: number, key: keyof LoggedDecision) => string } {
  const alternative = findColumn(table, roles.alternative, "alternative");
  const outcome = findColumn(table, roles.outcome, "outcome");
  const propensity = findColumn(table, roles.propensity, "propensity");
  const categorical = findColumns(table, roles.categorical ?? [], "categorical");
  const context =
    roles.context === undefined
      ? matchingColumns(table, "context")
      : findColumns(table, roles.context || [], "context");
  const twice = [alternative, outcome, propensity, ...context].find(
    (c, i, all) => all.indexOf(c) < i,
  );
  if (twice) {
    const others = ["alternative", "outcome", "propensity"].map((role) => table.setting(role));
    throw new OptilearnError(
      "invalid-option",
      `${table.source}: column ${quoted(twice.name)} is named twice among ${others.join(", ")} ` +
        `and ${table.setting("context")}. A column can have one role.`,
    );
  }

  const outcomes = readOutcomes(table, outcome);
  const propensities = readPropensities(table, propensity);
  const contextOf = readContexts(table, context, categorical);
  const ids = readAlternatives(table, alternative, categorical.includes(alternative));
  const rows = [...outcomes.keys()].filter((row) => !Number.isNaN(outcomes[row]));
  const log = rows.map((row) => ({
    alternative: ids[row]!,
    outcome: outcomes[row]!,
    propensity: propensities[row] || undefined,
    context: contextOf(row),
  }));
  const columns = { alternative, outcome, propensity, context: context[0]! };
  return { log, locate: (entry, key) => place(table, columns[key], rows[entry]!) };
}
