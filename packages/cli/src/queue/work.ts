import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { OptilearnError } from "@optilearn/core";
import { redactLocation } from "@optilearn/store";
import { counted, oneLine } from "@optilearn/tables/internal/text";
import type { Terminal } from "../terminal/terminal.js";
import { playReadyJobs } from "./play-ready-jobs.js";
import * as queries from "./queries.js";
import type { Queue } from "./queue.js";
import { type Modules, shortfall } from "./queued-comparison.js";
import { withQueue } from "./with-queue.js";

const pollMs = 250;

export interface WorkerSettings {
  readonly url: string;
  readonly modules: Modules;
  readonly threads: number;
  /** How long to stay when there is no job that this worker could play, now or later. */
  readonly idleMs: number;
  readonly stop: AbortSignal;
}

/** Plays the jobs of every comparison that it can, oldest first. */
export async function work(settings: WorkerSettings, terminal: Terminal): Promise<void> {
  const { url, modules, threads, idleMs, stop } = settings;
  /** By comparison. A failure is forgotten with its comparison, which may be posted again. */
  const failures = new Map<string, string>();
  const said = new Set<string>();

  async function accepts(queue: Queue, { id, needs }: queries.Status): Promise<boolean> {
    const reason = shortfall(needs, modules) ?? failures.get(id);
    if (reason === undefined) return true;
    const worker = `Worker ${process.pid} on ${hostname()}`;
    const message = `${worker} cannot play comparison ${id.slice(0, 8)}: ${reason}`;
    await queries.saveRefusal(queue, id, message);
    if (!said.has(id)) terminal.warn(oneLine(message));
    said.add(id);
    return false;
  }

  async function play(queue: Queue, status: queries.Status, isOver: AbortSignal): Promise<void> {
    const { id, needs, total } = status;
    const experiment = await queries.experimentOf(queue, id);
    if (!experiment) return;
    const plugins = [...modules].filter(([name]) => needs.plugins.includes(name));
    const spec = { experiment, plugins: plugins.map(([, module]) => module) };
    try {
      const request = { id, spec, threads: Math.min(threads, total), stop, isOver };
      const played = await playReadyJobs(queue, request);
      terminal.note(`worker: played ${counted(played, "job")} of comparison ${id.slice(0, 8)}`);
    } catch (error) {
      if (!(error instanceof OptilearnError) || isOver.aborted) throw error;
      failures.set(id, error.message);
    }
  }

  await withQueue({ url, terminal, stop }, async (queue, isOver) => {
    terminal.note(`worker: ready on ${redactLocation(url)}, with ${counted(threads, "thread")}`);
    let busyAt = Date.now();
    while (!stop.aborted && !isOver.aborted) {
      await queries.freeOrphans(queue);
      const posted = await queries.statuses(queue);
      for (const id of said) {
        if (posted.some((status) => status.id === id)) continue;
        said.delete(id);
        failures.delete(id);
      }
      const mine: queries.Status[] = [];
      for (const status of posted) if (await accepts(queue, status)) mine.push(status);

      const next = mine.find(({ ready }) => ready > 0);
      if (next) await play(queue, next, isOver);
      // A job that another worker holds may yet come back.
      if (mine.some(({ total, exhausted }) => total > exhausted)) busyAt = Date.now();
      else if (Date.now() - busyAt >= idleMs) return;
      if (!next) await sleep(pollMs);
    }
  });
}
