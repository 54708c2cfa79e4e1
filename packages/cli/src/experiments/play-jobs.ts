import { createRegistry, type Experiment, type Job, type JobResult, Tournament } from "optilearn";
import { loadPlugins } from "../parts/load-plugins.js";

/** All that another thread or machine needs to make the same tournament. It is plain JSON. */
export interface TournamentSpec {
  readonly experiment: Experiment;
  /** Modules, as `--plugin` takes them. */
  readonly plugins: readonly string[];
}

export interface Workload {
  readonly spec: TournamentSpec;
  /** The spec, as made in this thread. */
  readonly tournament: Pick<Tournament, "play">;
  readonly jobs: readonly Job[];
}

/** A way to get jobs played. It settles once it has given each job's result, once, in any order. */
export type PlayJobs = (work: Workload, onResult: (result: JobResult) => void) => Promise<void>;

/** `validate` wraps the part that can find fault with the experiment, as opposed to the plugins. */
export async function tournamentOf(
  { experiment, plugins }: TournamentSpec,
  validate = (make: () => Tournament): Tournament => make(),
): Promise<Tournament> {
  const registry = createRegistry({ plugins: await loadPlugins(plugins) });
  return validate(() => new Tournament(experiment, { registry }));
}

export const playHere: PlayJobs = ({ tournament, jobs }, onResult) => {
  for (const job of jobs) onResult(tournament.play(job));
  return Promise.resolve();
};

/** Threads must load the library and warm up, which only pays if this much work is left. */
const worthSharingMs = 3000;
/** The first jobs run before the compiler has warmed up, and overstate the rest. */
const leastSampleMs = 400;

/** Starts in this thread, and hands the rest to `elsewhere` once it looks long. */
export function playHereUnlessLong(elsewhere: PlayJobs, now = () => performance.now()): PlayJobs {
  return async (work, onResult) => {
    const start = now();
    for (const [done, job] of work.jobs.entries()) {
      const spent = now() - start;
      const left = work.jobs.length - done;
      if (done > 0 && left > 1 && spent > leastSampleMs && (spent / done) * left > worthSharingMs) {
        return elsewhere({ ...work, jobs: work.jobs.slice(done) }, onResult);
      }
      onResult(work.tournament.play(job));
    }
  };
}
