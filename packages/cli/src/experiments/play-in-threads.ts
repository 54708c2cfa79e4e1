import type { PlayJobs } from "./play-jobs.js";

export function playInThreads(workers: number): PlayJobs {
  return async ({ spec, jobs }, onResult) => {
    const { startThreads } = await import("./threads.js");
    const threads = startThreads(spec, workers);
    // The lanes share one iterator, so that few results arrive out of turn and have to be held.
    const waiting = jobs.values();
    const lane = async (): Promise<void> => {
      for (const job of waiting) onResult(await threads.play(job));
    };
    try {
      await Promise.all(Array.from({ length: workers }, lane));
    } finally {
      await threads.close();
    }
  };
}
