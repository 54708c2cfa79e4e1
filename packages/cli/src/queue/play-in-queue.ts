import { setTimeout as sleep } from "node:timers/promises";
import { OptilearnError } from "@optilearn/core";
import { redactLocation } from "@optilearn/store";
import type { PlayJobs } from "../experiments/play-jobs.js";
import type { Terminal } from "../terminal/terminal.js";
import { counted, oneLine } from "../terminal/text.js";
import * as board from "./board.js";
import { playReadyJobs } from "./play-ready-jobs.js";
import { nameModules, postingOf } from "./posting.js";
import { checkQueueUrl, withQueue } from "./with-queue.js";

const pollMs = 100;
/** Polls in which nobody plays before the coordinator says that it is waiting. */
const quietPolls = 10;

function deadlyJobs(count: number): OptilearnError {
  return new OptilearnError(
    "part-failed",
    `Gave up on ${counted(count, "job")} after ${board.mostAttempts} workers died or failed on ` +
      "each. Memory may have run out. The same command resumes from the finished jobs.",
  );
}

/** Posts the jobs, plays some on `threads` threads of its own, and collects every result. */
export function playInQueue(url: string, threads: number, terminal: Terminal): PlayJobs {
  checkQueueUrl(url);
  return async ({ recipe, jobs }, onResult) => {
    const posting = postingOf(recipe.experiment, await nameModules(recipe.plugins));
    const { id } = posting;
    const missing = new Set(jobs.map(({ number }) => number));
    const heard = new Set<string>();

    await withQueue({ url, terminal }, async (queue, isOver) => {
      const done = await board.post(queue, posting, jobs);
      if (done > 0) terminal.note(`compare: resuming with ${done} of ${jobs.length} jobs done`);
      const failures: unknown[] = [];
      let shift: Promise<unknown> | undefined;
      let quiet = 0;

      while (missing.size > 0 && !isOver.aborted) {
        for (const refusal of await board.refusalsOf(queue, id)) {
          if (!heard.has(refusal)) terminal.warn(oneLine(refusal));
          heard.add(refusal);
        }
        const results = await board.resultsOf(queue, id, [...missing]);
        for (const result of results) if (missing.delete(result.number)) onResult(result);
        if (missing.size === 0) break;
        if (failures.length > 0) throw failures[0];

        await board.freeOrphans(queue);
        const status = (await board.statuses(queue)).find((other) => other.id === id);
        if (status?.spent) throw deadlyJobs(status.spent);
        if (status?.ready && threads > 0) {
          shift ??= playReadyJobs(queue, {
            id,
            recipe,
            threads: Math.min(threads, status.total),
            isOver,
          })
            .catch((error: unknown) => failures.push(error))
            .finally(() => (shift = undefined));
        }
        quiet = shift || status?.playing || results.length > 0 ? 0 : quiet + 1;
        if (quiet === quietPolls) {
          terminal.note(
            `compare: waiting for a worker, with ${counted(missing.size, "job")} left. ` +
              `Start one with: optilearn worker --queue ${redactLocation(url)}`,
          );
        }
        await sleep(pollMs);
      }
      if (missing.size > 0) return;
      await shift;
      await board.takeDown(queue, id);
    });
  };
}
