import type { Circumstances } from "../../belief/belief.js";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { countUpdates } from "../../belief/updating-capabilities.js";
import { limits } from "../../errors/limits.js";
import { blame, OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { isRecord, type Json } from "../../json.js";
import type { Features } from "../../model/situation.js";
import { decode } from "../../options/field.js";
import * as field from "../../options/fields.js";
import type { Feedback } from "../../policy/policy.js";
import type { AlternativeList } from "../state/alternative-list.js";
import type { FailedTrial } from "../study.js";

/** An alternative as it was tried. */
export interface Trial extends Circumstances {
  readonly index: number;
  readonly propensity?: number | undefined;
  readonly note?: Json | undefined;
}

/** One outcome of one alternative, in the user's sign. */
export interface Evidence extends Trial {
  /** With `trials`, the number of successes. */
  readonly outcome: number;
  readonly trials?: number | undefined;
  readonly revealed?: boolean | undefined;
  /** The trial failed, and `outcome` means nothing. No belief or policy is given it. */
  readonly failed?: FailedTrial["failed"] | undefined;
}

/** The most trials that are fed one by one to a belief that cannot take counts. */
const mostUnrolled = 1_000_000;

const numberField = field.number();
const countsField = field.record({
  successes: field.integer({ min: 0 }),
  trials: field.integer({ min: 0 }),
});
const failedField = field.record({ failed: field.either(field.string(), field.boolean()) });
const revealingField = field.record({
  value: numberField,
  revealed: field.dictionary(numberField),
});

/** Decodes what the user told about a trial. */
export function readOutcome(
  trial: Trial,
  given: unknown,
  alternatives: AlternativeList,
  path: string,
): Evidence[] {
  const { index, propensity, context, against, note, period, time } = trial;
  if (!isRecord(given)) {
    const isFine = typeof given === "number" && Math.abs(given) <= limits.magnitude;
    const outcome = isFine ? given : decode(numberField, given, path, "invalid-outcome");
    return [{ index, outcome, propensity, context, against, note, period, time }];
  }
  const own = { index, propensity, context, against, note, period, time };
  if ("failed" in given) {
    const { failed } = decode(failedField, given, path, "invalid-outcome");
    if (failed !== false) return [{ ...own, outcome: 0, failed }];
    throw new OptilearnError(
      "invalid-outcome",
      `${path}.failed is false; expected true or a reason. Give a trial that worked its outcome.`,
    );
  }
  if ("value" in given || "revealed" in given) {
    const { value, revealed } = decode(revealingField, given, path, "invalid-outcome");
    const others = Object.entries(revealed).map(([id, outcome]) => {
      const other = alternatives.locate(id, `A key of ${path}.revealed`);
      return { index: other, outcome, context, note, period, time, revealed: true };
    });
    if (others.some((other) => other.index === index)) {
      throw new OptilearnError(
        "invalid-outcome",
        `${path}.revealed names ${show(alternatives.id(index))}, whose outcome is ${path}.value; expected only other alternatives.`,
      );
    }
    return [{ ...own, outcome: value }, ...others];
  }
  const { successes, trials } = decode(countsField, given, path, "invalid-outcome");
  if (successes > trials) {
    const expected = `at most the ${trials} trials`;
    throw new OptilearnError(
      "invalid-outcome",
      `${path}.successes is ${successes}; expected ${expected}.`,
      { details: { path: `${path}.successes`, value: successes, expected } },
    );
  }
  return trials === 0 ? [] : [{ ...own, outcome: successes, trials }];
}

/** Throws if the belief cannot take the evidence. */
export function checkEvidence(
  belief: OrientedBelief,
  { index, outcome, trials, failed }: Evidence,
  nameOf: (index: number) => string,
  path: string,
): void {
  if (failed !== undefined) return;
  const { original, label } = belief;
  const expected =
    trials === undefined
      ? original.refuses?.(outcome, index)
      : (original.refuses?.(1, index) ?? original.refuses?.(0, index));
  if (expected !== undefined) {
    const given = trials === undefined ? outcome : "a count of 0s and 1s";
    throw new OptilearnError(
      "invalid-outcome",
      `${path} is ${given} for ${nameOf(index)}; the ${label} expects ${expected}.`,
      { details: { path, value: outcome, expected, part: label } },
    );
  }
  if (trials !== undefined && trials > mostUnrolled && !belief.has(countUpdates)) {
    throw new OptilearnError(
      "limit-exceeded",
      `${path}.trials is ${trials}; the ${label} takes counts one by one, and at most ${mostUnrolled} at a time. Use a belief that offers "${countUpdates.name}".`,
    );
  }
}

/** Throws if the belief could take only some of the evidence, which is all from one trial. */
export function checkRoom(
  belief: OrientedBelief,
  evidence: readonly Evidence[],
  newcomer?: Features,
): void {
  const indices = evidence.map(({ index }) => index);
  try {
    belief.original.checkRoom?.(indices, evidence[0]?.context, newcomer);
  } catch (error) {
    throw blame(belief.label, error);
  }
}

/** Gives checked evidence to a belief. */
export function teach(belief: OrientedBelief, evidence: Evidence): void {
  const { index, outcome, trials } = evidence;
  try {
    if (trials === undefined) return belief.edit().observe(index, outcome, evidence);
    const atOnce = belief.editWith(countUpdates);
    if (atOnce) return atOnce.observeCounts(index, outcome, trials, evidence);
    // Evenly interleaved, for the sake of beliefs that weigh recent outcomes more.
    const successesBy = (trial: number): number => Math.round((trial * outcome) / trials);
    for (let trial = 0; trial < trials; trial++) {
      belief.edit().observe(index, successesBy(trial + 1) - successesBy(trial), evidence);
    }
  } catch (error) {
    throw blame(belief.label, error);
  }
}

export function feedbackOf(evidence: Evidence, belief: OrientedBelief): Feedback {
  const { index, outcome, trials = 1, propensity, context, against, revealed, note } = evidence;
  const reward = belief.rewardOf(outcome) / trials;
  return { index, reward, trials, propensity, context, against, revealed, note };
}
