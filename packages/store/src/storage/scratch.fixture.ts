import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import type { Storage } from "./storage.js";

/** A folder that lasts as long as the current test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "optilearn-storage-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(): string {
  return join(scratchFolder(), "store.db");
}

export function closedAfterTest(storage: Storage): Storage {
  onTestFinished(() => storage.close());
  return storage;
}

export function failure(code: string, message: RegExp): object {
  return {
    name: "OptilearnError",
    code,
    message: expect.stringMatching(message),
  };
}
