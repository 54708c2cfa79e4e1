import { availableParallelism } from "node:os";
import { OptilearnError } from "@optilearn/core";
import { createRegistry } from "optilearn";
import { loadPlugins } from "../../parts/load-plugins.js";
import { nameModules } from "../../queue/queued-comparison.js";
import { checkQueueUrl } from "../../queue/with-queue.js";
import { work } from "../../queue/work.js";
import type { Terminal } from "../../terminal/terminal.js";

export interface WorkerFlags {
  readonly queue?: string;
  readonly workers?: number;
  readonly exitWhenIdle?: number;
  readonly plugin?: readonly string[];
}

const signals = ["SIGINT", "SIGTERM"] as const;

export async function runWorker(
  argument: string | undefined,
  flags: WorkerFlags,
  terminal: Terminal,
): Promise<void> {
  const { queue: url = argument ?? "", exitWhenIdle = Infinity, plugin = [] } = flags;
  if (Number.isNaN(exitWhenIdle)) {
    throw new OptilearnError("invalid-option", "--exit-when-idle takes a whole number of seconds.");
  }
  if (argument !== undefined && argument !== url) {
    throw new OptilearnError("invalid-option", "A worker serves one queue. Give one URL.");
  }
  checkQueueUrl(url);
  // Refuses a faulty plugin now, and not at the first job.
  createRegistry({ plugins: await loadPlugins(plugin) });
  const modules = await nameModules(plugin);

  const stopping = new AbortController();
  const unlisten = (): void => signals.forEach((signal) => process.off(signal, stop));
  function stop(): void {
    unlisten();
    terminal.note("worker: stopping after the jobs in hand. A second signal stops it at once.");
    stopping.abort();
  }
  for (const signal of signals) process.on(signal, stop);
  const threads = flags.workers ?? availableParallelism();
  const settings = { url, modules, threads, idleMs: 1000 * exitWhenIdle, stop: stopping.signal };
  await work(settings, terminal).finally(unlisten);
}
