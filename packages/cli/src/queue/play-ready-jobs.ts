import { EventEmitter } from "node:events";
import type { WorkerEvents } from "graphile-worker";
import type { Job } from "optilearn";
import type { TournamentSpec } from "../experiments/play-jobs.js";
import { startThreads } from "../experiments/threads.js";
import { runOnce } from "./graphile.js";
import { deleteUnusedTasks, jobFlag, resultsOf, saveResult } from "./queries.js";
import type { Queue } from "./queue.js";

export interface PlayRequest {
  readonly id: string;
  readonly spec: TournamentSpec;
  readonly threads: number;
  /** Finishes the jobs in hand, and takes no more. */
  readonly stop?: AbortSignal;
  /** Drops the jobs in hand. */
  readonly isOver: AbortSignal;
}

/**
 * Plays a comparison's jobs until none is to be had, and counts them. They run in other threads,
 * so that this one keeps up its heartbeat however long a job takes.
 */
export async function playReadyJobs(queue: Queue, request: PlayRequest): Promise<number> {
  const { id, spec, threads, stop, isOver } = request;
  const pool = startThreads(spec, threads);
  const drop = (): void => void pool.close();
  isOver.addEventListener("abort", drop);

  // graphile-worker marks a job with its pool's id. The lock of that name comes before any job.
  const events = new EventEmitter() as WorkerEvents;
  let name = "";
  let locked: Promise<void> | undefined;
  events.on("pool:create", ({ workerPool }) => (name = workerPool.id));

  let played = 0;
  const failures: unknown[] = [];
  const play = async (job: unknown): Promise<void> => {
    try {
      // A worker may have died between storing the result and removing the job.
      if ((await resultsOf(queue, id, [(job as Job).number])).length > 0) return;
      await saveResult(queue, id, await pool.play(job as Job));
      played++;
    } catch (error) {
      failures.push(error);
      throw error;
    }
  };
  try {
    await runOnce({
      ...queue.graphileOptions,
      events,
      concurrency: threads,
      taskList: { [id]: play },
      // Unless these are batched, a failure to write them is an unhandled rejection.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
      forbiddenFlags: async () => {
        await (locked ??= queue.lock(name));
        // The connections are closed, and graphile-worker would print a stack trace on finding so.
        if (isOver.aborted) await new Promise(() => undefined);
        return stop?.aborted || failures.length > 0 ? [jobFlag] : null;
      },
    });
    await queue.unlock(name);
    // The comparison may have been removed while this process still held a job or its task.
    await deleteUnusedTasks(queue);
  } finally {
    isOver.removeEventListener("abort", drop);
    await pool.close();
  }
  if (failures.length > 0) throw failures[0];
  return played;
}
