import type { RowDescription } from "../candidates/candidates.js";
import { oneLine } from "./words.js";

export function rowName({ row, id }: RowDescription): string {
  return id ? `row ${row} (${oneLine(id)})` : `row ${row}`;
}
