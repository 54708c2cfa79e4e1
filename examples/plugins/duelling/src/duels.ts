import { field } from "@optilearn/core";
import { defineProblem } from "@optilearn/evaluation";
import { shuffle } from "@optilearn/math";
import { bradleyTerry } from "./bradley-terry.js";
import { winProbability } from "./matchups.js";

/** A choice with no `against` duels a benchmark of strength 0, so that any policy can take part. */
export const duelsProblem = defineProblem({
  id: "duels",
  summary: "Evenly spaced strengths in a random order, seen only through who wins a duel.",
  options: {
    size: field.integer({ min: 2, max: 1000 }).default(8).about("How many alternatives."),
    gap: field.number({ above: 0 }).default(1).about("Between neighbours, in log odds."),
  },
  create: ({ size, gap }) => ({
    alternatives: size,
    belief: bradleyTerry(),
    start(random) {
      const values = Array.from({ length: size }, (_, rank) => gap * (rank - (size - 1) / 2));
      shuffle(random, values);
      return {
        values,
        draw({ index, against: [rival] = [] }, noise) {
          const lead = values[index]! - (rival === undefined ? 0 : values[rival]!);
          return Number(noise.uniform() < winProbability(lead));
        },
      };
    },
  }),
});
