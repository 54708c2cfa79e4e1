import { OptilearnError } from "@optilearn/core";
import { messageOf } from "@optilearn/tables/internal/files";
import type { Job, JobResult } from "optilearn";
import { Piscina } from "piscina";
import type { TournamentSpec } from "./play-jobs.js";

/** A thread runs built code, even where this module runs from its source. */
const filename = new URL("../../dist/experiments/thread.js", import.meta.url).href;

export interface Threads {
  play(job: Job): Promise<JobResult>;
  close(): Promise<void>;
}

/** Threads start as jobs arrive, since another worker may be first to all of them. */
export function startThreads(spec: TournamentSpec, maxThreads: number): Threads {
  const pool = new Piscina<Job, JobResult>({
    filename,
    workerData: spec,
    minThreads: 0,
    maxThreads,
    idleTimeout: 60_000,
    // Runs leave only short-lived garbage, and collecting it often makes the threads compete.
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
  });
  // A thread that dies between jobs is replaced, and one that dies in a job fails it.
  pool.on("error", () => undefined);
  return {
    play: (job) =>
      pool.run(job).catch((error: unknown) => {
        const runs = `runs ${job.firstRun + 1} to ${job.firstRun + job.runs}`;
        const message =
          `A worker thread died in ${runs} of problems[${job.problem}]: ` +
          `${messageOf(error).replace(/\.$/, "")}. A plugin may have ended it, or memory may have run out.`;
        throw new OptilearnError("part-failed", message, { cause: error });
      }),
    close: () => pool.destroy(),
  };
}
