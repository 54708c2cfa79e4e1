import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { run } from "./program.js";

export const sample = (name: string): string =>
  fileURLToPath(new URL(`../../../examples/tables/synthetic-${name}.csv`, import.meta.url));

/** Standard streams that keep what is written to them. */
export function capture(input: string | Buffer = "") {
  const written = { stdout: "", stderr: "" };
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: { write: (text: string) => (written.stdout += text) },
    stderr: { write: (text: string) => (written.stderr += text) },
  };
  return { written, streams };
}

/** Runs a command in this process. `line` is split at spaces; `more` is passed as it is. */
export async function optilearn(line: string, input?: string | Buffer, ...more: string[]) {
  const { written, streams } = capture(input);
  const status = await run([...line.split(" "), ...more], streams);
  return { status, ...written };
}

export async function answer(line: string, input?: string | Buffer, ...more: string[]) {
  const { status, stdout, stderr } = await optilearn(`${line} --json`, input, ...more);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A path in a folder that lasts as long as the test. */
export function scratch(name: string, content?: string | Buffer): string {
  const folder = mkdtempSync(join(tmpdir(), "optilearn-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}
