import { isAbsolute, join } from "node:path";
import { decode, field, OptilearnError, type Spec } from "@optilearn/core";
import {
  featuresOf,
  type Measurements,
  readingShape,
  readMeasurements,
  readTable,
} from "@optilearn/tables/internal";
import { asKey, quoted } from "@optilearn/tables/internal/text";
import { delimiterForms, delimiterNamed } from "../commands/delimiter-names.js";
import { inputAt } from "../files/input.js";
import { callerAt } from "../terminal/caller.js";
import type { Terminal } from "../terminal/terminal.js";

export const tableFileField = field.record({
  use: field.string(),
  file: field.string(),
  outcome: field.string(),
  ...readingShape,
});

/** A row of the problem for each candidate that has a result. */
function rowsOf({ candidates, outcomes }: Measurements): object[] {
  const results = candidates.firstRow.map((): number[] => []);
  outcomes.forEach((outcome, row) => {
    if (!Number.isNaN(outcome)) results[candidates.ofRow[row]!]!.push(outcome);
  });
  const names = candidates.firstRow.map((row) => candidates.id?.cells[row] ?? "");
  const areNamed = !names.includes("") && new Set(names).size === names.length;
  return candidates.firstRow
    .map((row, i) => ({
      id: areNamed ? names[i] : `row ${row + 1}`,
      ...(candidates.features.length > 0 && { features: featuresOf(candidates, row) }),
      outcomes: results[i]!,
    }))
    .filter((row) => row.outcomes.length > 0);
}

async function readProblem(
  spec: object,
  path: string,
  folder: string,
  terminal: Terminal,
): Promise<Spec> {
  const { use, file, outcome, goal, ...keys } = decode(tableFileField, spec, path);
  const delimiter = keys.delimiter === undefined ? undefined : delimiterNamed(keys.delimiter);
  if (keys.delimiter !== undefined && delimiter === undefined) {
    const message = `${path}.delimiter is ${quoted(keys.delimiter)}; expected ${delimiterForms}.`;
    throw new OptilearnError("invalid-option", message);
  }
  const flags = { ...keys, delimiter };
  const located = isAbsolute(file) ? file : join(folder, file);
  const table = await readTable(
    inputAt(located, terminal),
    flags,
    [outcome],
    callerAt(terminal, asKey),
  );
  const measurements = readMeasurements(table, { ...flags, outcome });
  const rows = rowsOf(measurements);
  const subject = `${table.source}: column ${quoted(measurements.column.name)}`;
  if (rows.length === 0) {
    throw new OptilearnError("invalid-file", `${subject} is empty; expected results to replay.`);
  }
  const all = measurements.counts.length;
  if (rows.length < all) {
    terminal.warn(
      `${subject} has no result for ${all - rows.length} of the ${all} candidates, which are left out.`,
    );
  }
  return { use, rows, ...(goal && { goal }) };
}

/**
 * A copy of an experiment file's JSON, in which each `table` problem that names a file holds that
 * file's rows instead. Paths are relative to `folder`.
 */
export async function inlineTables(
  experiment: unknown,
  folder: string,
  terminal: Terminal,
): Promise<unknown> {
  async function inline(value: unknown, path: string): Promise<unknown> {
    if (typeof value !== "object" || value === null) return value;
    if ("use" in value && value.use === "table" && !("rows" in value)) {
      return readProblem(value, path, folder, terminal);
    }
    const isList = Array.isArray(value);
    const entries: [string, unknown][] = [];
    for (const [key, entry] of Object.entries(value)) {
      entries.push([key, await inline(entry, isList ? `${path}[${key}]` : `${path}.${key}`)]);
    }
    return isList ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
  }
  return inline(experiment, "");
}
