import { isUtf8 } from "node:buffer";
import { OptilearnError } from "@optilearn/core";
import { asKey, type Setting } from "../text/setting.js";

interface TextRequest {
  readonly source: string;
  readonly encoding?: string;
  readonly setting?: Setting;
  /** Hears, in a sentence, when the bytes did not settle the encoding or did not fit it. */
  readonly onGuess: (message: string) => void;
}

const byteOrderMarks = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

function wideEncoding(bytes: Buffer): string | undefined {
  const opening = bytes.toString("hex", 0, 4);
  const marked = byteOrderMarks.find(([mark]) => opening.startsWith(mark));
  if (marked) return marked[1];
  // Unmarked UTF-16 shows in its Latin letters, each of which has one zero byte.
  if (/^((?!00)..00){2}/.test(opening)) return "utf-16le";
  return /^(00(?!00)..){2}/.test(opening) ? "utf-16be" : undefined;
}

async function transcode(bytes: Buffer, encoding: string, setting = asKey): Promise<Buffer> {
  const { default: iconv } = await import("iconv-lite");
  const unknown = `${setting("encoding")}: "${encoding}" is unknown. Try utf-8, windows-1252, gbk or shift_jis.`;
  if (!iconv.encodingExists(encoding)) throw new OptilearnError("invalid-option", unknown);
  return Buffer.from(iconv.decode(bytes, encoding));
}

/** The text as UTF-8 with no byte-order mark. */
export async function toUtf8(
  bytes: Buffer,
  { source, encoding, setting, onGuess }: TextRequest,
): Promise<Buffer> {
  const known = encoding ?? wideEncoding(bytes);
  const text = known === undefined ? bytes : await transcode(bytes, known, setting);
  if (text.includes(0)) {
    throw new OptilearnError("invalid-file", `${source} holds binary data; expected text.`);
  }
  const lost = encoding === undefined || bytes.includes("\ufffd") ? -1 : text.indexOf("\ufffd");
  if (lost >= 0) {
    const line = text.toString("latin1", 0, lost).split(/\r\n?|\n/).length;
    onGuess(
      `${source} has bytes that are not ${encoding}, the first on line ${line}; read them as \ufffd.`,
    );
  }
  const unmarked = text.toString("hex", 0, 3) === "efbbbf" ? text.subarray(3) : text;
  if (isUtf8(unmarked)) return unmarked;
  const guess = (await import("./legacy-encoding.js")).guessText(unmarked, unmarked !== text);
  onGuess(`${source} is not UTF-8; ${guess.how}.`);
  return guess.text;
}
