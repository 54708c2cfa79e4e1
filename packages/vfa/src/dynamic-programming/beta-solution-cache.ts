import { type BetaProblem, BetaSolution } from "./beta-solution.js";

/** 128 MB of values. The latest solution is kept whatever its size. */
const statesKept = 16_000_000;
const solutionsKept = 64;

/** The solutions most recently used. Its answers depend on the question alone. */
export class BetaSolutionCache {
  #solutions: BetaSolution[] = [];

  qValues(problem: BetaProblem, pending: readonly number[]): number[] {
    const solution =
      this.#solutions.find((kept) => kept.locate(problem)) ?? new BetaSolution(problem);
    if (solution !== this.#solutions[0]) this.#keep(solution);
    return solution.qValues(solution.locate(problem)!, pending);
  }

  #keep(latest: BetaSolution): void {
    let states = latest.size;
    const others = this.#solutions.filter(
      (kept) => kept !== latest && (states += kept.size) <= statesKept,
    );
    this.#solutions = [latest, ...others].slice(0, solutionsKept);
  }
}
