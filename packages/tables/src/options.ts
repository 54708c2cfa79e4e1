import type { Goal, Plugin, Spec } from "@optilearn/core";
import type { ColumnRoles } from "./candidates/candidates.js";
import type { TableFormat } from "./reading/format.js";

/** The path of a CSV, .xlsx or JSON Lines file, or rows whose keys are the columns. */
export type TableSource = string | readonly object[];

/** What `suggest` and `backtest` both take. */
export interface TableOptions extends ColumnRoles, TableFormat {
  /** "maximize" if left out. */
  readonly goal?: Goal | undefined;
  /** Chosen to suit the table if left out. */
  readonly belief?: Spec | undefined;
  readonly policy?: Spec | undefined;
  /** 1 if left out, so that a call repeats its answer. */
  readonly seed?: number | undefined;
  readonly plugins?: readonly Plugin[] | undefined;
}
