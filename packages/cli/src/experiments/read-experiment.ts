import { dirname } from "node:path";
import { OptilearnError } from "@optilearn/core";
import { sourceName } from "../files/input.js";
import { readJson } from "../files/read-json.js";
import type { Terminal } from "../terminal/terminal.js";
import { inlineTables } from "./inline-tables.js";

function rethrowNaming(path: string, error: unknown): never {
  // By name, as a plugin may throw from its own copy of the library.
  if (!(error instanceof Error && error.name === "OptilearnError")) throw error;
  const { code, message } = error as OptilearnError;
  throw new OptilearnError(code, `${sourceName(path)}: ${message}`, { cause: error });
}

/** Calls `validate`, and puts the file's name before any fault that it finds. */
export function namingFile<Result>(path: string, validate: () => Result): Result {
  try {
    return validate();
  } catch (error) {
    return rethrowNaming(path, error);
  }
}

/** An experiment file as an object that needs no other file. Its keys are not yet validated. */
export async function readExperiment(path: string, terminal: Terminal): Promise<unknown> {
  const experiment = await readJson(path, terminal);
  if (typeof experiment !== "object" || experiment === null || Array.isArray(experiment)) {
    throw new OptilearnError(
      "invalid-file",
      `${sourceName(path)}: expected an object that describes an experiment.`,
    );
  }
  return inlineTables(experiment, dirname(path), terminal).catch((error: unknown) =>
    rethrowNaming(path, error),
  );
}
