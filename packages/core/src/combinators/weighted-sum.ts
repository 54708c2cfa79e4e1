import { logAddExp } from "@optilearn/math";
import * as field from "../options/fields.js";
import { defineScorer } from "../registry/define.js";
import { jointMemory } from "./ensemble.js";

/** An infinite score marks an alternative that must come first, and nothing offsets it. */
const add = (a: number, b: number): number => (a === Infinity || b === Infinity ? Infinity : a + b);

/** Scores are added in their natural units, as `explain` shows them. */
export const weightedSum = defineScorer({
  id: "weighted-sum",
  summary: "The sum of several scorers' scores, each times a weight.",
  options: {
    terms: field
      .list(field.record({ scorer: field.part("scorer"), weight: field.number().default(1) }), {
        minLength: 1,
      })
      .about("Each is { scorer, weight }."),
  },
  create({ terms }, setup) {
    const scorers = terms.map(({ scorer }, k) => setup.scorer(scorer, `terms[${k}].scorer`));
    // A sum of logarithmic scores stays one, or it would underflow where they do not.
    const logarithmic = scorers.every((scorer, k) => scorer.logarithmic && terms[k]!.weight >= 0);
    return {
      ...jointMemory(scorers),
      logarithmic,
      randomised: scorers.some((scorer) => scorer.randomised),
      ignoresPending: scorers.every((scorer) => scorer.ignoresPending),
      score(situation, into, random) {
        into.fill(logarithmic ? -Infinity : 0);
        for (const [k, scorer] of scorers.entries()) {
          const { weight } = terms[k]!;
          if (weight === 0) continue;
          const { values } = scorer.scores(situation, random);
          for (const i of situation.eligible) {
            const value = values[i]!;
            into[i] = logarithmic
              ? logAddExp(into[i]!, Math.log(weight) + value)
              : add(into[i]!, weight * (scorer.logarithmic ? Math.exp(value) : value));
          }
        }
      },
    };
  },
});
