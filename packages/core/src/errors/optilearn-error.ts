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

/** The facts in a message, for programs that put it in their own terms. Each is there if known. */
export interface ErrorDetails {
  /** Where the refused value stood, such as `observations[2].outcome`. */
  readonly path?: string | undefined;
  readonly value?: unknown;
  /** What would have been taken, such as "0 or 1". */
  readonly expected?: string | undefined;
  /** The part that refused or failed, such as `belief "normal"`. */
  readonly part?: string | undefined;
}

/** Every error that Optilearn throws. The call that threw it has changed nothing. */
export class OptilearnError extends Error {
  override readonly name = "OptilearnError";
  /** An error that rewords another keeps the details of that cause, unless it is given its own. */
  readonly details: ErrorDetails;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions & { readonly details?: ErrorDetails },
  ) {
    super(message, options);
    const cause = options?.cause;
    this.details = options?.details ?? (cause instanceof OptilearnError ? cause.details : {});
  }
}

/** Names the part that threw something unexpected. Our own errors already say what is wrong. */
export function blame(label: string, error: unknown): OptilearnError {
  if (error instanceof OptilearnError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return new OptilearnError(
    "part-failed",
    `The ${label} threw: ${reason}. Mend that part, or report this to its author.`,
    { cause: error, details: { part: label } },
  );
}

/** The error for a part that broke its contract. */
export function breach(label: string, what: string): OptilearnError {
  return new OptilearnError(
    "part-failed",
    `The ${label} ${what}. Mend that part, or report this to its author.`,
    { details: { part: label } },
  );
}
