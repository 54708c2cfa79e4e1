import { access, constants, stat } from "node:fs/promises";
import { dirname, resolve, sep } from "node:path";
import { OptilearnError } from "@optilearn/core";
import { fileError } from "@optilearn/tables/internal/files";
import { checkNotInput } from "./write-output.js";

/** Refuses now what would otherwise fail, or destroy a file, only after the work is done. */
export async function checkReportPath(path: string, input: string, out?: string): Promise<void> {
  if (!/\.html?$/i.test(path)) {
    throw new OptilearnError("invalid-option", "--report writes HTML. Name a .html file.");
  }
  if (out !== undefined && resolve(out) === resolve(path)) {
    throw new OptilearnError("invalid-option", "--report and --out must name different files.");
  }
  await checkNotInput(path, input);
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw fileError("write", path, { code: "EISDIR" });
  try {
    // The closing separator makes a file fail where a folder is needed.
    await access(dirname(path) + sep, constants.W_OK);
    if (existing) await access(path, constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
