import { asFlag } from "../../../cli/src/terminal/as-flag.js";
import { featuresOf } from "../candidates/candidates.js";
import { readMeasurements } from "../candidates/measurements.js";
import { readTable } from "./read-table.js";

/** Each row of a table as its features, followed by its outcome `y`. Messages speak of flags. */
export async function readRows(content: string | Buffer, flags = {}) {
  let warnings = "";
  const warn = (_code: string, message: string) => void (warnings += `${message}\n`);
  const input = { name: "table", read: async () => Buffer.from(content) };
  const table = await readTable(input, flags, ["y"], { warn, setting: asFlag });
  const { candidates, outcomes } = readMeasurements(table, { outcome: "y", ...flags });
  const rows = [...outcomes].map((y, row) => [...Object.values(featuresOf(candidates, row)), y]);
  return { rows, candidates: candidates.firstRow.length, warnings };
}
