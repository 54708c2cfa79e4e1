// The module that each worker thread runs.
import type { Job, JobResult, Tournament } from "optilearn";
import { workerData } from "piscina";
import { tournamentOf, type TournamentSpec } from "./play-jobs.js";

let tournament: Tournament | undefined;

/** Makes the tournament at the first job, so that a failure to make it is that job's error. */
export default async function playJob(job: Job): Promise<JobResult> {
  tournament ??= await tournamentOf(workerData as TournamentSpec);
  return tournament.play(job);
}
