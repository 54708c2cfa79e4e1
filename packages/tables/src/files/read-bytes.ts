import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { limits, OptilearnError } from "@optilearn/core";
import { fileError } from "./file-error.js";

/** Bytes that can be read once, and what messages call them. */
export interface Input {
  readonly name: string;
  read(): Promise<Buffer>;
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

async function readWhole(path: string): Promise<Buffer> {
  const status = await stat(path);
  // A pipe does not say how long it is.
  if (!status.isFile()) return drain(createReadStream(path), path);
  checkSize(status.size, path);
  return readFile(path);
}

function inputOf(name: string, read: () => Promise<Buffer>): Input {
  return {
    name,
    read: () => read().catch((error) => Promise.reject(fileError("read", name, error))),
  };
}

export function fileInput(path: string): Input {
  return inputOf(path, () => readWhole(path));
}

export function streamInput(name: string, stream: AsyncIterable<Uint8Array>): Input {
  return inputOf(name, () => drain(stream, name));
}
