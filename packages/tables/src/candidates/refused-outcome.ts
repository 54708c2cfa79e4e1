import { OptilearnError } from "@optilearn/core";
import type { Measurements } from "./measurements.js";

/** Runs `learn`, and puts a belief's refusal of an outcome in terms of the table's own row. */
export function learnFromRow({ placeOf }: Measurements, row: number, learn: () => void): void {
  try {
    learn();
  } catch (error) {
    if (!(error instanceof OptilearnError) || error.code !== "invalid-outcome") throw error;
    // The learner's message has its own names for the observation and the candidate.
    const { part, expected } = error.details;
    const expects = part === undefined ? "expected" : `the ${part} expects`;
    const reason = expected === undefined ? error.message : `${expects} ${expected}.`;
    throw new OptilearnError(error.code, `${placeOf(row)}: ${reason}`, { cause: error });
  }
}
