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
import { evenlyOver, nextInTurn, ranked } from "./contenders.js";
import { OutcomeSeries } from "./outcome-series.js";
import { type Guarantee, Screening } from "./screening.js";

/** Every pair has a margin: 100 MB of them at this size. */
const largestField = 5000;

const stateField = field.list(
  field.list(field.record({ reward: field.finite(), trials: field.integer({ min: 1 }) })),
);

/**
 * The outcomes are the whole state. Who is in contention follows from them and from who is active,
 * so when the field changes the rounds are played again, and those wrongly out come back.
 */
class KimNelson implements Policy {
  #series: OutcomeSeries[] = [];
  #screening: Screening | undefined;

  constructor(private readonly guarantee: Guarantee) {}

  choose(situation: Situation): Choice {
    return { tied: this.#next(situation) };
  }

  assess(situation: Situation): Assessment {
    return evenlyOver(this.#next(situation), situation);
  }

  finished(situation: Situation): string | undefined {
    if (this.#screen(situation).contenders().length > 1) return undefined;
    const { delta, alpha } = this.guarantee;
    return `One alternative is left. If the best leads by ${delta} or more, the risk of missing it was at most ${alpha}.`;
  }

  recommend(situation: Situation): number[] {
    return ranked(this.#screen(situation).contenders(), situation);
  }

  learn({ index, reward, trials }: Pick<Feedback, "index" | "reward" | "trials">): void {
    this.#seriesOf(index).push(reward, trials);
  }

  save(): Json {
    const tried = this.#series.slice();
    while (tried.at(-1)?.length === 0) tried.pop();
    return tried.map(({ rewards, trials }) =>
      rewards.map((reward, block) => ({ reward, trials: trials[block]! })),
    );
  }

  load(state: unknown): void {
    const saved = decodeState(stateField, state);
    this.#series = [];
    this.#screening = undefined;
    saved.forEach((blocks, index) => blocks.forEach((block) => this.learn({ index, ...block })));
  }

  #next(situation: Situation): number[] {
    return nextInTurn(this.#screen(situation).contenders(), situation.counts, situation);
  }

  #seriesOf(index: number): OutcomeSeries {
    while (this.#series.length <= index) this.#series.push(new OutcomeSeries());
    return this.#series[index]!;
  }

  #screen({ active }: Situation): Screening {
    const known = this.#screening;
    if (known?.field.length === active.length && known.field.every((i, k) => i === active[k])) {
      return known;
    }
    if (active.length > largestField) {
      throw new OptilearnError(
        "limit-exceeded",
        `The policy "kim-nelson" compares every pair, and takes at most ${largestField} alternatives, not ${active.length}. Retire some, or use "ocba".`,
      );
    }
    const entrants = Array.from(active);
    const series = entrants.map((i) => this.#seriesOf(i));
    return (this.#screening = new Screening(entrants, series, this.guarantee));
  }
}

/**
 * Indifference-zone selection: tries the contenders in turn, and drops each that falls behind
 * another by a margin which narrows every round. With normal outcomes, the survivor is the best
 * with probability at least 1 − `alpha` whenever the best leads by `delta`.
 *
 * It suits simulations that can run until it finishes, which takes longer the smaller `delta` is.
 * It judges by outcomes alone, whatever the belief. O(n²) a round.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, figure 7.14.
 */
export const kimNelson = definePolicy({
  id: "kim-nelson",
  summary: "Eliminates alternatives until the best is found with a promised probability.",
  policyClass: "CFA",
  options: {
    delta: field
      .number({ above: 0 })
      .default(0.1)
      .about("The least difference worth detecting, in the units of the outcome."),
    alpha: field
      .number({ above: 0, below: 0.5 })
      .default(0.05)
      .about("The accepted risk of a wrong selection."),
    firstStage: field
      .integer({ min: 2, max: 1_000_000 })
      .default(20)
      .about("Observations of each alternative from which the variances are estimated."),
  },
  create: (guarantee) => new KimNelson(guarantee),
});
