import { limits, OptilearnError } from "@optilearn/core";
import type { Terminal } from "../terminal/terminal.js";
import { toUtf8 } from "./encoding.js";
import { messageOf } from "./file-error.js";
import { readBytes, sourceName } from "./read-bytes.js";

function checkDepth(text: string, source: string): void {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const c = text[i];
    if (c === '"') inString = !inString;
    else if (inString) i += c === "\\" ? 1 : 0;
    else if (c === "}" || c === "]") depth--;
    else if ((c === "{" || c === "[") && ++depth > limits.jsonDepth) {
      throw new OptilearnError(
        "limit-exceeded",
        `${source} is nested deeper than the limit of ${limits.jsonDepth} levels. Flatten it.`,
      );
    }
  }
}

/** `JSON.parse` is the fast reader, but does not always say where it stopped. */
async function locateFault(text: string): Promise<string | undefined> {
  const { visit, printParseErrorCode } = await import("jsonc-parser");
  let fault: string | undefined;
  visit(
    text,
    {
      onError(code, _offset, _length, line, column) {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
        fault ??= `line ${line + 1}, column ${column + 1}: not valid JSON (${words.toLowerCase()}).`;
      },
    },
    { disallowComments: true },
  );
  return fault;
}

export async function readJson(path: string, terminal: Terminal): Promise<unknown> {
  const source = sourceName(path);
  const onGuess = (): void => terminal.warn(`${source} is not UTF-8; read it as Windows-1252.`);
  const text = (await toUtf8(await readBytes(path, terminal), { source, onGuess })).toString();
  checkDepth(text, source);
  try {
    return JSON.parse(text);
  } catch (error) {
    const fault = (await locateFault(text)) ?? messageOf(error);
    throw new OptilearnError("invalid-file", `${source}, ${fault}`);
  }
}
