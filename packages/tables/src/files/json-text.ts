import { limits, OptilearnError } from "@optilearn/core";
import { messageOf } from "./file-error.js";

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
