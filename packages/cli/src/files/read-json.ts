import { OptilearnError } from "@optilearn/core";
import { checkDepth, locateFault, toUtf8 } from "@optilearn/tables/internal/files";
import type { Terminal } from "../terminal/terminal.js";
import { inputAt } from "./input.js";

export async function readJson(path: string, terminal: Terminal): Promise<unknown> {
  const input = inputAt(path, terminal);
  const source = input.name;
  const text = (await toUtf8(await input.read(), { source, onGuess: terminal.warn })).toString();
  checkDepth(text, source);
  try {
    return JSON.parse(text);
  } catch {
    throw new OptilearnError("invalid-file", `${source}, ${await locateFault(text)}`);
  }
}
