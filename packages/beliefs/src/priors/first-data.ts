import { decode, field, type Observation, OptilearnError } from "@optilearn/core";
import { nameOf } from "./point-name.js";

/** One alternative's outcomes, in brief. */
export interface Tally {
  count: number;
  average: number;
  /** The sum of squares about the average. */
  scatter: number;
}

/** The outcomes that a family can have, and the same in words. */
export interface Support {
  allows(outcome: number): boolean;
  readonly expected: string;
}

const whole = field.integer({ min: 0 });
const observationsField = field.list(
  field.record({
    alternative: field.either(field.string(), field.features),
    outcome: field.either(
      field.number(),
      field.record({ successes: whole, trials: whole }),
      field.record({ value: field.number(), revealed: field.dictionary(field.number()) }),
    ),
    context: field.unknown().optional(),
    against: field.unknown().optional(),
    propensity: field.unknown().optional(),
  }),
);

function refuse(problem: string): never {
  throw new OptilearnError("invalid-outcome", problem);
}

/** A tally for each alternative that has data. There is at least one. */
export function tallyUp(observations: readonly Observation[], support?: Support): Tally[] {
  const tallies = new Map<string, Tally>();
  const decoded = decode(observationsField, observations, "observations", "invalid-outcome");
  for (const [i, { alternative: given, outcome }] of decoded.entries()) {
    const alternative = nameOf(given);
    const path = `observations[${i}].outcome`;
    const take = (id: string, value: number, times = 1): void => {
      if (support?.allows(value) === false)
        refuse(`${path} has ${value}; expected ${support.expected}.`);
      if (times === 0) return;
      const tally = tallies.get(id) ?? { count: 0, average: 0, scatter: 0 };
      const gap = value - tally.average;
      const share = times / (tally.count + times);
      tally.scatter += gap * gap * tally.count * share;
      tally.average += gap * share;
      tally.count += times;
      tallies.set(id, tally);
    };
    if (typeof outcome === "number") take(alternative, outcome);
    else if ("value" in outcome) {
      take(alternative, outcome.value);
      for (const [id, value] of Object.entries(outcome.revealed)) take(id, value);
    } else {
      const { successes, trials } = outcome;
      if (successes > trials) refuse(`${path} has ${successes} successes in ${trials} trials.`);
      take(alternative, 1, successes);
      take(alternative, 0, trials - successes);
    }
  }
  if (tallies.size === 0) refuse("observations holds no outcome; expected at least one.");
  return [...tallies.values()];
}
