import { stat, writeFile } from "node:fs/promises";
import { OptilearnError } from "@optilearn/core";
import { fileError } from "@optilearn/tables/internal/files";
import writeFileAtomic from "write-file-atomic";

/** Refuses an output path that is the input under any name. */
export async function checkNotInput(output: string, input: string): Promise<void> {
  const [a, b] = await Promise.all(
    [output, input].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (a?.isFile() && a.dev === b?.dev && a.ino === b.ino) {
    const message = `Writing to ${output} would replace the input itself. Choose another name.`;
    throw new OptilearnError("invalid-option", message);
  }
}

/** Leaves either the old file or the whole new one. */
export async function writeOutput(path: string, text: string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A pipe or a device must be written to, not replaced.
    await (existing && !existing.isFile() ? writeFile(path, text) : writeFileAtomic(path, text));
  } catch (error) {
    throw fileError("write", path, error);
  }
}
