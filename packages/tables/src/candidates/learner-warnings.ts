import type { Warning } from "@optilearn/core";
import type { Caller } from "../caller.js";

/** Passes on what `recommend` warns of. The learner knows a candidate by its index, counted from 0. */
export function passOn(
  warnings: readonly Warning[],
  firstRow: readonly number[],
  caller: Caller,
): void {
  for (const { code, message, alternative } of warnings) {
    const row = alternative === undefined ? undefined : firstRow[Number(alternative)];
    caller.warn(code, row === undefined ? message : `Row ${row + 1}: ${message}`);
  }
}
