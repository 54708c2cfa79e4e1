import { type LearnerOptions, OptilearnError, registryOf } from "@optilearn/core";
import type { Experiment } from "./experiment.js";
import { type Plan, planExperiment } from "./plan.js";
import { now, play } from "./play.js";
import type { Comparison } from "./results.js";
import {
  addRun,
  diagnosedRuns,
  emptyScorecard,
  mergeScorecards,
  type Scorecard,
} from "./scorecard.js";
import { resultOf, timingsOf } from "./standings.js";

/** Enough to keep many workers evenly busy, and to show progress. */
const jobsPerProblem = 64;

/** Some runs of one problem, by every policy. */
export interface Job {
  /** Its place in `jobs`. */
  readonly number: number;
  readonly problem: number;
  readonly firstRun: number;
  readonly runs: number;
}

/** Plain JSON, to be handed to `accept` as it is. */
export interface JobResult {
  readonly number: number;
  readonly cards: readonly Scorecard[];
}

/**
 * An experiment cut into jobs, for running on several threads or machines. Each makes its own
 * tournament and plays some jobs, and one accepts the results. How it is cut depends only on the
 * experiment, and results are merged in one order, so the figures never depend on who played what.
 */
export class Tournament {
  readonly jobs: readonly Job[];
  readonly #plan: Plan;
  readonly #totals: Scorecard[][];
  readonly #early = new Map<number, JobResult>();
  #merged = 0;

  /** Validates the whole experiment. */
  constructor(experiment: Experiment, options: LearnerOptions = {}) {
    this.#plan = planExperiment(experiment, registryOf(options));
    const { runs, matches } = this.#plan;
    const size = Math.ceil(runs / jobsPerProblem);
    const count = Math.ceil(runs / size);
    this.jobs = matches.flatMap((_, problem) =>
      Array.from({ length: count }, (_, k) => ({
        number: problem * count + k,
        problem,
        firstRun: k * size,
        runs: Math.min(size, runs - k * size),
      })),
    );
    this.#totals = matches.map((match) => match.entrants.map(() => emptyScorecard(match)));
  }

  play({ number, problem, firstRun, runs }: Job): JobResult {
    const { matches, root, seed } = this.#plan;
    const match = matches[problem]!;
    const cards = match.entrants.map((entrant) => {
      const card = emptyScorecard(match);
      const start = now();
      for (let run = firstRun + 1; run <= firstRun + runs; run++) {
        addRun(card, play(match, entrant, root.split(run), { diagnoses: run <= diagnosedRuns }), {
          seed,
          run,
        });
      }
      card.seconds = (now() - start) / 1000;
      return card;
    });
    return { number, cards };
  }

  /** Takes results in any order. One that it already has is ignored. */
  accept(result: JobResult): void {
    if (result.number >= this.#merged) this.#early.set(result.number, result);
    for (let next; (next = this.#early.get(this.#merged)); this.#early.delete(this.#merged++)) {
      const totals = this.#totals[this.jobs[next.number]!.problem]!;
      next.cards.forEach((card, k) => mergeScorecards(totals[k]!, card));
    }
  }

  finish(): Comparison {
    const { name = null, matches, runs } = this.#plan;
    if (this.#merged < this.jobs.length) {
      const message = `Job ${this.#merged} has no result; expected every job to be accepted first.`;
      throw new OptilearnError("invalid-option", message);
    }
    return {
      name,
      results: matches.map((match, p) => resultOf(match, this.#totals[p]!, runs)),
      timings: matches.flatMap((match, p) => timingsOf(match, this.#totals[p]!)),
    };
  }
}
