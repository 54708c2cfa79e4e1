import type { Random, Vector } from "@optilearn/math";
import { spoiltMeanError } from "../belief/spoilt-means.js";
import { blame, breach, type OptilearnError } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import type { Json } from "../json.js";
import { leadersAmong, type Situation } from "../model/situation.js";
import type { Feedback, Scorer, Scores } from "./policy.js";

/** A scorer as it is built: it owns the buffer for its scores, and lets no NaN out. */
export class CheckedScorer {
  #buffer = new Float64Array(0);

  constructor(
    private readonly scorer: Scorer,
    readonly label: string,
  ) {}

  get logarithmic(): boolean {
    return this.scorer.logarithmic ?? false;
  }

  get randomised(): boolean {
    return this.scorer.randomised ?? false;
  }

  get propensityDraws(): number {
    return this.scorer.propensityDraws ?? 0;
  }

  get learns(): boolean {
    return this.scorer.learn !== undefined;
  }

  get ignoresPending(): boolean {
    return this.scorer.ignoresPending ?? false;
  }

  /** The scores, which the next call overwrites. */
  scores(situation: Situation, random: Random): Scores {
    const values = this.#score(situation, random);
    const { eligible } = situation;
    for (let k = 0; k < eligible.length; k++) {
      if (Number.isNaN(values[eligible[k]!])) throw this.#notANumber(situation);
    }
    return { values, logarithmic: this.logarithmic };
  }

  /** The eligible positions that tie for the highest score. */
  leaders(situation: Situation, random: Random): Vector {
    const leaders =
      this.scorer.leaders?.(situation) ??
      leadersAmong(this.#score(situation, random), situation.eligible);
    if (leaders.length === 0) throw this.#notANumber(situation);
    return leaders;
  }

  recommend(situation: Situation): readonly number[] | undefined {
    return this.scorer.recommend?.(situation);
  }

  learn(feedback: Feedback): void {
    this.scorer.learn?.(feedback);
  }

  save(): Json {
    return this.scorer.save?.() ?? null;
  }

  load(state: unknown): void {
    this.scorer.load?.(state);
  }

  #score(situation: Situation, random: Random): Float64Array {
    const { size } = situation.alternatives;
    if (this.#buffer.length !== size) this.#buffer = new Float64Array(size);
    try {
      this.scorer.score(situation, this.#buffer, random);
    } catch (error) {
      throw blame(this.label, error);
    }
    return this.#buffer;
  }

  #notANumber(situation: Situation): OptilearnError {
    const { alternatives, active, eligible } = situation;
    const beliefsFault = spoiltMeanError(situation, active);
    if (beliefsFault) return beliefsFault;
    const index = Array.from(eligible).find((i) => Number.isNaN(this.#buffer[i]));
    const whom = index === undefined ? "an alternative" : show(alternatives.id(index));
    return breach(this.label, `gave ${whom} a score of NaN`);
  }
}
