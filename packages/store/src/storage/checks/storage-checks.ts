import { randomUUID } from "node:crypto";
import type { Storage } from "../storage.js";
import { CONTENT_RULES } from "./contents.js";
import type { Rule } from "./rule.js";
import { TRANSACTION_RULES } from "./transactions.js";

export interface StorageCheckResult {
  readonly status: "passed" | "failed";
  /** What went wrong. */
  readonly message?: string;
}

export interface StorageCheck {
  readonly name: string;
  /** How to mend a storage that fails. */
  readonly remedy: string;
  /** Never rejects. */
  run(): Promise<StorageCheckResult>;
}

export interface StorageCheckOptions {
  /** The milliseconds after which a check counts as stuck. 30,000 by default. */
  readonly timeout?: number | undefined;
}

/**
 * What any storage must do, as checks for any test runner. Each call of `open` must give a new
 * storage on the same store, which should be a scratch one: the checks leave studies in it.
 * They run in one process, so they cannot tell what survives a crash.
 */
export function storageChecks(
  open: () => Storage | Promise<Storage>,
  { timeout = 30_000 }: StorageCheckOptions = {},
): StorageCheck[] {
  return [...CONTENT_RULES, ...TRANSACTION_RULES].map((rule) => ({
    name: rule.name,
    remedy: rule.remedy,
    async run() {
      try {
        await within(timeout, verify(rule, open));
        return { status: "passed" };
      } catch (error) {
        return {
          status: "failed",
          message: error instanceof Error ? error.message : String(error),
        };
      }
    },
  }));
}

async function verify(rule: Rule, openStorage: () => Storage | Promise<Storage>): Promise<void> {
  const opened = new Set<Storage>();
  const open = async (): Promise<Storage> => {
    const storage = await openStorage();
    opened.add(storage);
    return {
      reader: (study) => storage.reader(study),
      write: (study, work) => storage.write(study, work),
      close() {
        opened.delete(storage);
        return storage.close();
      },
    };
  };
  try {
    const study = `check-${randomUUID()}`;
    await rule.verify({ storage: await open(), other: await open(), study, open });
  } finally {
    await Promise.all([...opened].map((storage) => storage.close()));
  }
}

function within(timeout: number, task: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const stuck = new Error(`It was still waiting after ${timeout} ms, perhaps for a lock.`);
    const timer = setTimeout(reject, timeout, stuck);
    void task.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
