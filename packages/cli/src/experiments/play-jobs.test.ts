import { expect, test } from "vitest";
import { playHereUnlessLong, type PlayJobs } from "./play-jobs.js";

test.each([
  { jobMs: 1, here: 64 },
  { jobMs: 40, here: 64 },
  { jobMs: 100, here: 5 },
  { jobMs: 5000, here: 1 },
])("of 64 jobs of $jobMs ms, $here are played here", async ({ jobMs, here }) => {
  const jobs = Array.from({ length: 64 }, (_, number) => ({ number }));
  let clock = 0;
  const tournament = { play: (job) => ((clock += jobMs), job) };
  const elsewhere: PlayJobs = async (work, onResult) => work.jobs.forEach((job) => onResult(job));
  const results = [];
  await playHereUnlessLong(elsewhere, () => clock)({ jobs, tournament }, (x) => results.push(x));
  expect(clock).toBe(here * jobMs);
  expect(results).toEqual(jobs);
});
