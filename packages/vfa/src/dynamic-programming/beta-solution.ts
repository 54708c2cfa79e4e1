import type { FiniteModel } from "@optilearn/core";
import { backwardInduction, type ExactSolution } from "./backward-induction.js";
import { Tallies } from "./tallies.js";

/** What is maximised, and over how many decisions. */
export interface Aim {
  readonly horizon: number;
  readonly isCumulative: boolean;
  readonly discount: number;
}

export interface BetaProblem extends Aim {
  /** Each arm's beta, then its alpha: the cell of an outcome is 2 · arm + outcome. */
  readonly parameters: readonly number[];
  readonly offsets: readonly number[];
}

/** Drops the last digits, in which sums of the same terms in another order differ. */
function trimmed(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(13));
}

/** A parameter after each count. From any term on, it is the sequence that starts at that term. */
function sequence(parameter: number, steps: number): Float64Array {
  const terms = new Float64Array(steps + 1).fill(trimmed(parameter));
  for (let k = 1; k <= steps; k++) terms[k] = trimmed(terms[k - 1]! + 1);
  return terms;
}

/**
 * The exact solution for independent beta arms. A state is the number of a tally of outcomes.
 * Its values are, bit for bit, those of a solution that starts there, so it makes no difference
 * which solution answers.
 */
export class BetaSolution {
  readonly #tallies: Tallies;
  readonly #sequences: Float64Array[];
  readonly #solution: ExactSolution<number, number>;

  constructor(private readonly problem: BetaProblem) {
    const { parameters, horizon } = problem;
    this.#tallies = new Tallies(parameters.length, horizon);
    this.#sequences = parameters.map((parameter) => sequence(parameter, horizon));
    const numbering = { size: this.size, numberOf: Number, stateAt: Number };
    this.#solution = backwardInduction<number, number, number>(this.#model(), { numbering });
  }

  get size(): number {
    return this.#tallies.size;
  }

  /** The tally that leads to another problem, if it is a later part of this one. */
  locate(other: BetaProblem): number[] | undefined {
    const { parameters, offsets, horizon, isCumulative, discount } = this.problem;
    if (other.isCumulative !== isCumulative || other.discount !== discount) return undefined;
    if (other.offsets.length !== offsets.length) return undefined;
    if (other.offsets.some((offset, arm) => offset !== offsets[arm])) return undefined;
    const tally = other.parameters.map((value, cell) => Math.round(value - parameters[cell]!));
    const total = tally.reduce((sum, count) => sum + count, 0);
    const isReached =
      total + other.horizon === horizon &&
      tally.every(
        (count, cell) => this.#sequences[cell]![count] === trimmed(other.parameters[cell]!),
      );
    return isReached ? tally : undefined;
  }

  /** Each arm's Q-value, averaged over the outcomes of each arm's pending pulls. */
  qValues(tally: readonly number[], pending: readonly number[]): number[] {
    let chances = new Map([[this.#tallies.numberOf(tally), 1]]);
    pending.forEach((pulls, arm) => {
      for (let k = 0; k < pulls; k++) chances = this.#afterPull(chances, arm);
    });
    const values = pending.map(() => 0);
    for (const [state, chance] of chances) {
      for (const { decision, value } of this.#solution.qValues(state))
        values[decision]! += chance * value;
    }
    return values;
  }

  #afterPull(chances: ReadonlyMap<number, number>, arm: number): Map<number, number> {
    const after = new Map<number, number>();
    for (const [state, chance] of chances) {
      const success = this.#success(state, arm);
      [1 - success, success].forEach((probability, outcome) => {
        const next = this.#tallies.successors[2 * arm + outcome]!;
        after.set(next, (after.get(next) ?? 0) + chance * probability);
      });
    }
    return after;
  }

  #success(state: number, arm: number): number {
    const { counts } = this.#tallies.read(state);
    const alpha = this.#sequences[2 * arm + 1]![counts[2 * arm + 1]!]!;
    return alpha / (alpha + this.#sequences[2 * arm]![counts[2 * arm]!]!);
  }

  #model(): FiniteModel<number, number, number> {
    const { offsets, horizon, isCumulative, discount } = this.problem;
    const tallies = this.#tallies;
    const arms = offsets.map((_, arm) => arm);
    return {
      initial: 0,
      discount,
      isFinal: (state) => tallies.read(state).total === horizon,
      decisions: () => arms,
      outcomes: (state, arm) => {
        const probability = this.#success(state, arm);
        return [
          { outcome: 0, probability: 1 - probability },
          { outcome: 1, probability },
        ];
      },
      draw: (state, arm, random) => (random.uniform() < this.#success(state, arm) ? 1 : 0),
      transition: (state, arm, outcome) => tallies.read(state).successors[2 * arm + outcome]!,
      contribution: (_, arm, outcome) => (isCumulative ? offsets[arm]! + outcome : 0),
      finalValue: (state) => {
        if (isCumulative) return 0;
        let best = -Infinity;
        for (const arm of arms) best = Math.max(best, offsets[arm]! + this.#success(state, arm));
        return best;
      },
    };
  }
}
