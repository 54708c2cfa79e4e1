import {
  type Assessment,
  type Choice,
  decodeState,
  definePolicy,
  type Feedback,
  field,
  type Json,
  OptilearnError,
  type Policy,
  type Situation,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { evenlyOver, nextInTurn, ranked } from "./contenders.js";

const tally = field.list(field.integer({ min: 0 }));
const stateField = field.record({
  budget: field.integer({ min: 0 }),
  rejected: tally,
  answered: tally,
  seen: tally,
});

/** Marks the decisions that count towards a phase. Other data only inform the means. */
const ownDecision = "phase";

/** The decisions that each contender is due before one of them is rejected. */
function quota(budget: number, entrants: number, contenders: number): number {
  let harmonic = 0.5;
  for (let i = 2; i <= entrants; i++) harmonic += 1 / i;
  return Math.max(1, Math.ceil((budget - entrants) / (harmonic * contenders)));
}

class SuccessiveRejects implements Policy {
  /** What was left at its first decision, and 0 until then. */
  #budget = 0;
  #rejected: number[] = [];
  /** By position: its own decisions that have an outcome, and observations of any origin. */
  #answered: number[] = [];
  #seen: number[] = [];

  constructor(private readonly lots: Random) {}

  choose(situation: Situation): Choice {
    this.#budget ||= situation.remaining;
    const { contenders, rejected } = this.#review(situation);
    this.#rejected = rejected;
    return { tied: this.#next(contenders, situation), note: ownDecision };
  }

  assess(situation: Situation): Assessment {
    return evenlyOver(this.#next(this.#review(situation).contenders, situation), situation);
  }

  finished(situation: Situation): string | undefined {
    const { contenders } = this.#review(situation);
    return contenders.length === 1 ? "All alternatives but one have been rejected." : undefined;
  }

  recommend(situation: Situation): number[] {
    return ranked(this.#review(situation).contenders, situation);
  }

  learn({ index, trials, note, revealed }: Feedback): void {
    for (const list of [this.#seen, this.#answered]) while (list.length <= index) list.push(0);
    this.#seen[index]! += trials;
    if (note === ownDecision && !revealed) this.#answered[index]!++;
  }

  save(): Json {
    return {
      budget: this.#budget,
      rejected: [...this.#rejected],
      answered: [...this.#answered],
      seen: [...this.#seen],
    };
  }

  load(state: unknown): void {
    const { budget, rejected, answered, seen } = decodeState(stateField, state);
    this.#budget = budget;
    this.#rejected = [...rejected];
    this.#answered = [...answered];
    this.#seen = [...seen];
  }

  #next(contenders: number[], situation: Situation): number[] {
    const tries = Float64Array.from(situation.counts, (count, i) => {
      const pending = count - (this.#seen[i] ?? 0);
      return (this.#answered[i] ?? 0) + pending;
    });
    return nextInTurn(contenders, tries, situation);
  }

  /** Closes every phase whose outcomes are all in. It changes nothing. */
  #review(situation: Situation): { contenders: number[]; rejected: number[] } {
    const { means } = situation.belief;
    const active = Array.from(situation.active);
    const rejected = [...this.#rejected];
    const isOut = new Set(rejected);
    // If every contender has been retired, the last to be rejected returns.
    while (active.every((i) => isOut.has(i))) isOut.delete(rejected.pop()!);
    let contenders = active.filter((i) => !isOut.has(i));
    const lotOf = (i: number): number => this.lots.split(String(i)).uniform();

    while (contenders.length > 1) {
      const due = quota(this.#budget, active.length, contenders.length);
      if (contenders.some((i) => (this.#answered[i] ?? 0) < due)) break;
      const worst = contenders.reduce((a, b) =>
        (means[a]! - means[b]! || lotOf(a) - lotOf(b)) < 0 ? a : b,
      );
      rejected.push(worst);
      contenders = contenders.filter((i) => i !== worst);
    }
    return { contenders, rejected };
  }
}

/**
 * Successive rejects: divides the budget into n − 1 phases, tries the contenders equally in each,
 * and then rejects the one with the lowest mean.
 *
 * It suits finding the best alternative within a fixed budget, and has nothing to tune. Its
 * schedule ignores the outcomes, so it spends on a hopeless alternative until the phase ends. O(n).
 *
 * Audibert, Bubeck and Munos, Best Arm Identification in Multi-Armed Bandits.
 */
export const successiveRejects = definePolicy({
  id: "successive-rejects",
  summary: "Divides the budget into phases, and rejects the worst alternative after each.",
  policyClass: "CFA",
  options: {},
  create(_, { budget, random }) {
    if (budget === Infinity) {
      throw new OptilearnError(
        "invalid-option",
        'The policy "successive-rejects" divides a budget into phases, and the study has none. Give the study a `budget`, or use "top-two-thompson".',
      );
    }
    return new SuccessiveRejects(random);
  },
});
