import { fileInput, type Input, streamInput } from "@optilearn/tables/internal/files";
import type { Terminal } from "../terminal/terminal.js";

/** What messages call a path. */
export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** A file, or standard input for `-`. */
export function inputAt(path: string, terminal: Terminal): Input {
  return path === "-" ? streamInput(sourceName(path), terminal.input) : fileInput(path);
}
