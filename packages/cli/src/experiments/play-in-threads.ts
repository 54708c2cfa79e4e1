import { OptilearnError } from "@optilearn/core";
import type { Job, JobResult } from "optilearn";
import { messageOf } from "../files/file-error.js";
import type { PlayJobs } from "./play-jobs.js";

/** A thread runs built code, even where this module runs from its source. */
const filename = new URL("../../dist/experiments/thread.js", import.meta.url).href;

function lostWorker(error: unknown, job?: Job): OptilearnError {
  const during = job
    ? ` in runs ${job.firstRun + 1} to ${job.firstRun + job.runs} of problems[${job.problem}]`
    : "";
  return new OptilearnError(
    "part-failed",
    `A worker thread died${during}: ${messageOf(error).replace(/\.$/, "")}. A plugin may have ` +
      "ended it, or memory may have run out. --workers 1 plays without threads.",
    { cause: error },
  );
}

export function playInThreads(workers: number): PlayJobs {
  return async ({ recipe, jobs }, onResult) => {
    if (jobs.length === 0) return;
    const { Piscina } = await import("piscina");
    const threads = Math.min(workers, jobs.length);
    const pool = new Piscina<Job, JobResult>({
      filename,
      workerData: recipe,
      minThreads: threads,
      maxThreads: threads,
      // Runs leave only short-lived garbage, and collecting it often makes the threads compete.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    const broken = new Promise<never>((_, reject) => {
      pool.on("error", (error) => reject(lostWorker(error)));
    });
    // The lanes share one iterator, so that few results arrive out of turn and have to be held.
    const waiting = jobs.values();
    const lane = async (): Promise<void> => {
      for (const job of waiting) {
        const result = await pool.run(job).catch((error: unknown) => {
          throw lostWorker(error, job);
        });
        onResult(result);
      }
    };
    try {
      await Promise.race([broken, Promise.all(Array.from({ length: threads }, lane))]);
    } finally {
      await pool.destroy();
    }
  };
}
