import { drawCategorical, type Random } from "@optilearn/math";
import type { Json } from "../json.js";
import type { Situation } from "../model/situation.js";
import { shareAmongLeaders } from "../selectors/share.js";
import type { CheckedScorer } from "./checked-scorer.js";
import type { Assessment, Choice, Feedback, Policy, Scores, Selector } from "./policy.js";

/** A scorer joined to a selector. With no selector it takes the highest score. */
export class ScoredPolicy implements Policy {
  #weights = new Float64Array(0);

  constructor(
    private readonly scorer: CheckedScorer,
    private readonly selector?: Selector,
  ) {}

  get ignoresPending(): boolean {
    return this.scorer.ignoresPending;
  }

  choose(situation: Situation, random: Random): Choice {
    const { scorer, selector } = this;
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
    const scores = this.scorer.scores(situation, random);
    return this.scorer.randomised
      ? { scores }
      : { scores, probabilities: this.#weigh(scores, situation) };
  }

  recommend(situation: Situation): readonly number[] | undefined {
    return this.scorer.recommend(situation);
  }

  learn(feedback: Feedback): void {
    this.scorer.learn(feedback);
  }

  save(): Json {
    return this.scorer.save();
  }

  load(state: unknown): void {
    this.scorer.load(state);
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
