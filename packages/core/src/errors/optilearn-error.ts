/** What went wrong, for programs. A code keeps its meaning; messages may be reworded. */
export type ErrorCode =
  | "invalid-option"
  | "invalid-outcome"
  | "invalid-snapshot"
  | "invalid-file"
  | "invalid-plugin"
  | "unknown-part"
  | "unknown-alternative"
  | "unknown-decision"
  | "closed-decision"
  | "nothing-eligible"
  | "budget-spent"
  | "missing-capability"
  | "history-needed"
  | "limit-exceeded"
  | "part-failed"
  | "unknown-study"
  | "study-exists"
  | "conflicting-outcome"
  | "invalid-store"
  | "store-unavailable";

/** Every error that Optilearn throws. The call that threw it has changed nothing. */
export class OptilearnError extends Error {
  override readonly name = "OptilearnError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Names the part that threw something unexpected. Our own errors already say what is wrong. */
export function blame(label: string, error: unknown): OptilearnError {
  if (error instanceof OptilearnError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return new OptilearnError(
    "part-failed",
    `The ${label} threw: ${reason}. Mend that part, or report this to its author.`,
    { cause: error },
  );
}

/** The error for a part that broke its contract. */
export function breach(label: string, what: string): OptilearnError {
  return new OptilearnError(
    "part-failed",
    `The ${label} ${what}. Mend that part, or report this to its author.`,
  );
}
