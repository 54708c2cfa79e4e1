import { limits, OptilearnError } from "@optilearn/core";
import type { Terminal } from "../terminal/terminal.js";
import { toUtf8 } from "./encoding.js";
import { messageOf } from "./file-error.js";
import { readBytes, sourceName } from "./read-bytes.js";

export function nestsTooDeep(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const c = text[i];
    if (c === '"') inString = !inString;
    else if (inString) i += c === "\\" ? 1 : 0;
    else if (c === "}" || c === "]") depth--;
    else if ((c === "{" || c === "[") && ++depth > limits.jsonDepth) return true;
  }
  return false;
}

export function checkDepth(text: string, source: string): void {
  if (!nestsTooDeep(text)) return;
  throw new OptilearnError(
    "limit-exceeded",
    `${source} is nested deeper than the limit of ${limits.jsonDepth} levels. Flatten it.`,
  );
}

/** `JSON.parse` is the fast reader, but does not always say where it stopped. */
export async function locateFault(text: string, firstLine = 1): Promise<string> {
  const { visit, printParseErrorCode } = await import("jsonc-parser");
  try {
    visit(
      text,
      {
        // Thrown, to stop the parser, which would carry on to the end.
        onError(code, _offset, _length, line, column) {
          const words = printParseErrorCode(code)
            .replace(/\B[A-Z]/g, " $&")
            .toLowerCase();
          throw new Error(
            `line ${line + firstLine}, column ${column + 1}: not valid JSON (${words}).`,
          );
        },
      },
      { disallowComments: true },
    );
  } catch (fault) {
    return messageOf(fault);
  }
  return `line ${firstLine}: not valid JSON.`;
}

export async function readJson(path: string, terminal: Terminal): Promise<unknown> {
  const source = sourceName(path);
  const onGuess = (): void => terminal.warn(`${source} is not UTF-8; read it as Windows-1252.`);
  const text = (await toUtf8(await readBytes(path, terminal), { source, onGuess })).toString();
  checkDepth(text, source);
  try {
    return JSON.parse(text);
  } catch {
    throw new OptilearnError("invalid-file", `${source}, ${await locateFault(text)}`);
  }
}
