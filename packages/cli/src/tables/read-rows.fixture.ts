import { featuresOf } from "../candidates/candidates.js";
import { readMeasurements } from "../candidates/measurements.js";
import { capture } from "../command-line.fixture.js";
import { Terminal } from "../terminal/terminal.js";
import { readTable } from "./read-table.js";

/** Each row of a table as its features, followed by its outcome `y`. */
export async function readRows(input: string | Buffer, flags = {}) {
  const { written, streams } = capture(input);
  const table = await readTable("-", flags, ["y"], new Terminal(streams));
  const { candidates, outcomes } = readMeasurements(table, { outcome: "y", ...flags });
  const rows = [...outcomes].map((y, row) => [...Object.values(featuresOf(candidates, row)), y]);
  return { rows, candidates: candidates.firstRow.length, warnings: written.stderr };
}
