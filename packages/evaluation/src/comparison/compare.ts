import type { LearnerOptions } from "@optilearn/core";
import type { Experiment } from "./experiment.js";
import type { Comparison } from "./results.js";
import { Tournament } from "./tournament.js";

export interface CompareOptions extends LearnerOptions {
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Plays policies against problems in this thread, on the same truths and the same noise. */
export function compare(experiment: Experiment, options: CompareOptions = {}): Comparison {
  const tournament = new Tournament(experiment, options);
  for (const job of tournament.jobs) {
    tournament.accept(tournament.play(job));
    options.onProgress?.(job.number + 1, tournament.jobs.length);
  }
  return tournament.finish();
}
