import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { limits, OptilearnError } from "@optilearn/core";
import type { Terminal } from "../terminal/terminal.js";
import { fileError } from "./file-error.js";

/** What messages call a path. */
export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function checkSize(bytes: number, source: string): void {
  if (bytes <= limits.fileBytes) return;
  throw new OptilearnError(
    "limit-exceeded",
    `${source} is over the limit of ${limits.fileBytes / 1e6} MB. ` +
      "Keep only the rows and columns that you need, or split it.",
  );
}

async function drain(stream: AsyncIterable<Uint8Array>, source: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length), source);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A whole file, or standard input for `-`. */
export async function readBytes(path: string, terminal: Terminal): Promise<Buffer> {
  const source = sourceName(path);
  try {
    if (path === "-") return await drain(terminal.input, source);
    const status = await stat(path);
    // A pipe does not say how long it is.
    if (!status.isFile()) return await drain(createReadStream(path), source);
    checkSize(status.size, source);
    return await readFile(path);
  } catch (error) {
    throw fileError("read", source, error);
  }
}
