import { drawCategorical, type Random } from "@optilearn/math";
import type { Json } from "../json.js";
import type { Situation } from "../model/situation.js";
import { shareAmongLeaders, shareEqually } from "../selectors/share.js";
import type { CheckedScorer } from "./checked-scorer.js";
import type { Assessment, Choice, Policy, Scores, Selector } from "./policy.js";

/** A scorer joined to a selector. With no selector it takes the highest score. */
export class ScoredPolicy implements Policy {
  readonly learn: Policy["learn"];
  #weights = new Float64Array(0);

  constructor(
    private readonly scorer: CheckedScorer,
    private readonly selector?: Selector,
  ) {
    if (scorer.learns) this.learn = (feedback) => scorer.learn(feedback);
  }

  get ignoresPending(): boolean {
    return this.scorer.ignoresPending;
  }

  choose(situation: Situation, random: Random): Choice {
    const { scorer, selector } = this;
    if (scorer.propensityDraws > 0) return { probabilities: this.#average(situation, random) };
    if (selector) {
      const probabilities = this.#weigh(scorer.scores(situation, random), situation);
      return scorer.randomised
        ? { index: drawCategorical(random, probabilities) }
        : { probabilities };
    }
    const tied = scorer.leaders(situation, random);
    if (!scorer.randomised) return { tied };
    return { index: tied[tied.length > 1 ? random.integer(tied.length) : 0]! };
  }

  assess(situation: Situation, random: Random): Assessment {
    if (this.scorer.propensityDraws > 0) return { probabilities: this.#average(situation, random) };
    const scores = this.scorer.scores(situation, random);
    return this.scorer.randomised
      ? { scores }
      : { scores, probabilities: this.#weigh(scores, situation) };
  }

  recommend(situation: Situation): readonly number[] | undefined {
    return this.scorer.recommend(situation);
  }

  save(): Json {
    return this.scorer.save();
  }

  load(state: unknown): void {
    this.scorer.load(state);
  }

  /**
   * The choice is then drawn from this estimate itself. Overall each alternative is chosen just as
   * often as without it, and the propensity recorded is the very probability that was used.
   */
  #average(situation: Situation, random: Random): Float64Array {
    const draws = this.scorer.propensityDraws;
    const total = new Float64Array(situation.alternatives.size);
    for (let draw = 0; draw < draws; draw++) {
      if (this.selector) {
        const weights = this.#weigh(this.scorer.scores(situation, random), situation);
        for (const i of situation.eligible) total[i]! += weights[i]!;
      } else shareEqually(1, this.scorer.leaders(situation, random), total);
    }
    return total.map((sum) => sum / draws);
  }

  #weigh(scores: Scores, situation: Situation): Float64Array {
    const { size } = situation.alternatives;
    if (this.#weights.length === size) this.#weights.fill(0);
    else this.#weights = new Float64Array(size);
    if (this.selector) this.selector.weigh(scores, situation, this.#weights);
    else shareAmongLeaders(1, scores.values, situation.eligible, this.#weights);
    return this.#weights;
  }
}
