import type { Column } from "./table.js";

/** Why a row that has been begun has no result. */
export type TrialStatus = "failed" | "pending";

const words = new Map<string, TrialStatus>([
  ["failed", "failed"],
  ["pending", "pending"],
  ["running", "pending"],
]);

/** The rows of a column of results that hold a status, and the column with those cells empty. */
export function withoutStatuses(column: Column): {
  numbers: Column;
  statuses: Map<number, TrialStatus>;
} {
  const statuses = new Map<number, TrialStatus>();
  const cells = column.cells.map((cell, row) => {
    const status = words.get(cell.toLowerCase());
    if (status) statuses.set(row, status);
    return status ? "" : cell;
  });
  return { numbers: statuses.size > 0 ? { ...column, cells } : column, statuses };
}
