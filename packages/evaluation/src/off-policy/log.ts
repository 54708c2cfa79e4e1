import { type Features, type Learner, limits, OptilearnError } from "@optilearn/core";

/** A row of a log. Rows are in the order in which they were decided. */
export interface LoggedDecision {
  readonly alternative: string;
  readonly outcome: number;
  /** With which the alternative was chosen. A row without one is learnt from, but not scored. */
  readonly propensity?: number | null | undefined;
  readonly context?: Features | null | undefined;
}

export type Log = readonly LoggedDecision[];

/** Says where a value is, for a message. */
export type Locate = (index: number, key: keyof LoggedDecision) => string;

export function checkLog(log: Log, locate: Locate): void {
  const refuse = (index: number, key: keyof LoggedDecision, expected: string): never => {
    const value = log[index]?.[key];
    const found = typeof value === "number" ? value : (JSON.stringify(value) ?? "nothing");
    const code = key === "outcome" ? "invalid-outcome" : "invalid-option";
    throw new OptilearnError(code, `${locate(index, key)}: expected ${expected}, found ${found}.`);
  };
  const given: unknown = log;
  if (!Array.isArray(given)) {
    throw new OptilearnError("invalid-option", "The log must be a list of logged decisions.");
  }
  let scored = 0;
  for (let index = 0; index < log.length; index++) {
    const { alternative, outcome, propensity }: Partial<LoggedDecision> = log[index] ?? {};
    if (typeof alternative !== "string") refuse(index, "alternative", "an id");
    if (typeof outcome !== "number" || !(Math.abs(outcome) <= limits.magnitude)) {
      refuse(index, "outcome", `a number of size at most ${limits.magnitude}`);
    }
    if (propensity === undefined || propensity === null) continue;
    if (typeof propensity !== "number" || !(propensity > 0 && propensity <= 1)) {
      refuse(index, "propensity", "a probability above 0 and at most 1");
    }
    if (propensity < 1e-50) refuse(index, "propensity", "at least 1e-50, to keep weights finite");
    scored++;
  }
  if (scored === 0) {
    const message = "No row of the log has a propensity, so there is nothing to weigh by.";
    throw new OptilearnError("invalid-option", message);
  }
}

export function isBinary(log: Log): boolean {
  return log.every(({ outcome }) => outcome === 0 || outcome === 1);
}

export function observeRow(learner: Learner, row: LoggedDecision): void {
  const options = { context: row.context ?? undefined, propensity: row.propensity ?? undefined };
  learner.observe(row.alternative, row.outcome, options);
}

/** Visits the rows in order, and puts a learner's refusal of one in terms of the log. */
export function forEachRow(log: Log, locate: Locate, visit: (row: LoggedDecision) => void): void {
  let index = 0;
  try {
    for (; index < log.length; index++) visit(log[index]!);
  } catch (error) {
    if (!(error instanceof OptilearnError)) throw error;
    const { code, message, details } = error;
    const isContext = details.path?.startsWith("context");
    const key = code === "invalid-outcome" ? "outcome" : isContext && "context";
    if (!key) throw error;
    throw new OptilearnError(code, `${locate(index, key)}: ${message}`, { cause: error });
  }
}
