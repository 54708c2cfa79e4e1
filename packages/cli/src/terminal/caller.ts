import type { Caller } from "@optilearn/tables/internal";
import { asFlag } from "./as-flag.js";
import type { Terminal } from "./terminal.js";

/** Prints a table's warnings as they arise, in terms of flags unless told otherwise. */
export function callerAt(terminal: Terminal, setting = asFlag): Caller {
  return { warn: (_code, message) => terminal.warn(message), setting };
}
