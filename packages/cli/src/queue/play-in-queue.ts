import { setTimeout as sleep } from "node:timers/promises";
import { OptilearnError } from "@optilearn/core";
import { redactLocation } from "@optilearn/store";
import { counted, oneLine } from "@optilearn/tables/internal/text";
import type { PlayJobs } from "../experiments/play-jobs.js";
import type { Terminal } from "../terminal/terminal.js";
import { playReadyJobs } from "./play-ready-jobs.js";
import * as queries from "./queries.js";
import { nameModules, queuedComparison } from "./queued-comparison.js";
import { checkQueueUrl, withQueue } from "./with-queue.js";

const pollMs = 100;
/** Polls in which nobody plays before the coordinator says that it is waiting. */
const quietPolls = 10;

function exhaustedJobs(count: number): OptilearnError {
  return new OptilearnError(
    "part-failed",
    `Gave up on ${counted(count, "job")} after ${queries.mostAttempts} workers died or failed on ` +
      "each. Memory may have run out. The same command resumes from the finished jobs.",
  );
}

/** Posts the jobs, plays some on `threads` threads of its own, and collects every result. */
export function playInQueue(url: string, threads: number, terminal: Terminal): PlayJobs {
  checkQueueUrl(url);
  return async ({ spec, jobs }, onResult) => {
    const comparison = queuedComparison(spec.experiment, await nameModules(spec.plugins));
    const { id } = comparison;
    const missing = new Set(jobs.map(({ number }) => number));
    const heard = new Set<string>();

    await withQueue({ url, terminal }, async (queue, isOver) => {
      const done = await queries.enqueue(queue, comparison, jobs);
      if (done > 0) terminal.note(`compare: resuming with ${done} of ${jobs.length} jobs done`);
      const failures: unknown[] = [];
      let playing: Promise<unknown> | undefined;
      let quiet = 0;

      while (missing.size > 0 && !isOver.aborted) {
        for (const refusal of await queries.refusalsOf(queue, id)) {
          if (!heard.has(refusal)) terminal.warn(oneLine(refusal));
          heard.add(refusal);
        }
        const results = await queries.resultsOf(queue, id, [...missing]);
        for (const result of results) if (missing.delete(result.number)) onResult(result);
        if (missing.size === 0) break;
        if (failures.length > 0) throw failures[0];

        await queries.freeOrphans(queue);
        const status = (await queries.statuses(queue)).find((other) => other.id === id);
        if (status?.exhausted) throw exhaustedJobs(status.exhausted);
        if (status?.ready && threads > 0) {
          playing ??= playReadyJobs(queue, {
            id,
            spec,
            threads: Math.min(threads, status.total),
            isOver,
          })
            .catch((error: unknown) => failures.push(error))
            .finally(() => (playing = undefined));
        }
        quiet = playing || status?.playing || results.length > 0 ? 0 : quiet + 1;
        if (quiet === quietPolls) {
          terminal.note(
            `compare: waiting for a worker, with ${counted(missing.size, "job")} left. ` +
              `Start one with: optilearn worker --queue ${redactLocation(url)}`,
          );
        }
        await sleep(pollMs);
      }
      if (missing.size > 0) return;
      await playing;
      await queries.removeComparison(queue, id);
    });
  };
}
