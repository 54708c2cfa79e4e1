/** Stable, unlike the wording of a message. More may be added. */
export type TableWarningCode =
  | "guessed-encoding"
  | "guessed-header"
  | "guessed-decimal"
  | "uncalculated-formula"
  | "units-row"
  | "summary-row"
  | "mixed-units"
  | "mixed-column"
  | "similar-labels"
  | "doubtful-feature"
  | "no-features"
  | "few-candidates"
  | "confounded-periods"
  | "rows-without-outcomes"
  // The learner's own, as `recommend` gives them.
  | (string & {});

/** A guess that was made about a table, or a reason to doubt the answer. */
export interface TableWarning {
  readonly code: TableWarningCode;
  readonly message: string;
}

export type WithWarnings<Result> = Result & { readonly warnings: readonly TableWarning[] };
