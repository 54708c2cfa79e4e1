import { drawCategorical, type Random, type Vector } from "@optilearn/math";
import { blame, breach } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import type { Json } from "../json.js";
import { contains, type Indices, type Situation } from "../model/situation.js";
import type { Rationale, Spec } from "../options/spec.js";
import type { Assessment, Choice, Feedback, Policy, Selection } from "./policy.js";

/** Rounding allowed in a sum of probabilities. */
const slack = 1e-8;

export function checkProbabilities(label: string, values: Vector, situation: Situation): void {
  const { eligible, alternatives } = situation;
  if (values.length !== alternatives.size) {
    throw breach(
      label,
      `gave ${values.length} probabilities for ${alternatives.size} alternatives`,
    );
  }
  let total = 0;
  for (let i = 0, k = 0; i < values.length; i++) {
    const p = values[i]!;
    const isEligible = k < eligible.length && eligible[k] === i;
    if (isEligible) k++;
    if (!(p >= 0 && p <= (isEligible ? 1 + slack : 0))) {
      const whom = `${isEligible ? "" : "the ineligible "}${show(alternatives.id(i))}`;
      throw breach(label, `gave a probability of ${p} to ${whom}`);
    }
    total += p;
  }
  if (Math.abs(total - 1) > slack) throw breach(label, `gave probabilities that sum to ${total}`);
}

/**
 * A policy as it is built: every method is present, lots are drawn, and whatever it returns is
 * checked, so that a fault is blamed on the part that made it, however deeply that is nested.
 */
export class CheckedPolicy implements Policy {
  constructor(
    private readonly policy: Policy,
    readonly label: string,
    /** What it was built from, with defaults filled in. */
    readonly spec: Spec,
  ) {}

  get ignoresPending(): boolean {
    return this.policy.ignoresPending ?? false;
  }

  /** Most policies keep no accounts, and are spared the feedback. */
  get learns(): boolean {
    return this.policy.learn !== undefined;
  }

  get rationale(): Rationale | undefined {
    return this.policy.rationale;
  }

  choose(situation: Situation, random: Random): Selection {
    try {
      return this.#settle(this.policy.choose(situation, random), situation, random);
    } catch (error) {
      throw blame(this.label, error);
    }
  }

  assess(situation: Situation, random: Random): Assessment {
    const assessment = this.#guard(() => this.policy.assess?.(situation, random)) ?? {};
    const { probabilities } = assessment;
    if (probabilities) checkProbabilities(this.label, probabilities, situation);
    return assessment;
  }

  allocate(situation: Situation, size: number, random: Random): readonly number[] | undefined {
    const batch = this.#guard(() => this.policy.allocate?.(situation, size, random));
    if (batch && batch.length !== size) {
      throw breach(this.label, `allocated ${batch.length} decisions in a batch of ${size}`);
    }
    return batch?.map((index) => this.#within(situation.eligible, index));
  }

  finished(situation: Situation): string | undefined {
    return this.#guard(() => this.policy.finished?.(situation));
  }

  recommend(situation: Situation): readonly number[] | undefined {
    const shortlist = this.#guard(() => this.policy.recommend?.(situation));
    return shortlist?.map((index) => this.#within(situation.active, index));
  }

  learn(feedback: Feedback): void {
    try {
      this.policy.learn?.(feedback);
    } catch (error) {
      throw blame(this.label, error);
    }
  }

  save(): Json {
    return this.policy.save?.() ?? null;
  }

  load(state: unknown): void {
    this.#guard(() => this.policy.load?.(state));
  }

  #settle(choice: Choice, situation: Situation, random: Random): Selection {
    if (typeof choice !== "object" || choice === null) {
      throw breach(this.label, `chose ${show(choice)}, where a choice such as { index } belongs`);
    }
    const { eligible } = situation;
    const { note } = choice;
    if ("tied" in choice) {
      const { tied } = choice;
      const index = tied.length > 1 ? tied[random.integer(tied.length)] : tied[0];
      return { index: this.#within(eligible, index), propensity: 1 / tied.length, note };
    }
    if ("probabilities" in choice) {
      checkProbabilities(this.label, choice.probabilities, situation);
      const index = drawCategorical(random, choice.probabilities);
      return { index, propensity: Math.min(1, choice.probabilities[index]!), note };
    }
    if ("point" in choice) return choice;

    const { index, propensity, against } = choice;
    this.#within(eligible, index);
    if (against) for (const other of against) this.#within(eligible, other);
    if (propensity !== undefined && !(propensity > 0 && propensity <= 1)) {
      throw breach(this.label, `gave a propensity of ${propensity}, outside (0, 1]`);
    }
    return choice;
  }

  #within(allowed: Indices, index: number | undefined): number {
    if (typeof index === "number" && contains(allowed, index)) return index;
    throw breach(this.label, `chose position ${show(index)}, which is not eligible`);
  }

  #guard<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      throw blame(this.label, error);
    }
  }
}
