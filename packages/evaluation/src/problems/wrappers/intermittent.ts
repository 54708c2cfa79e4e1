import { field } from "@optilearn/core";
import { defineProblem } from "../problem.js";
import { altered, listedProblem, problemField } from "./wrapping.js";

export const intermittentProblem = defineProblem({
  id: "intermittent",
  summary: "Another problem, with a random subset of the alternatives available in each round.",
  options: {
    problem: problemField,
    availability: field
      .number({ above: 0, max: 1 })
      .default(0.5)
      .about("The chance that an alternative is available. If none is, one is picked at random."),
  },
  create({ problem, availability }, setup) {
    const { traits, listed, start } = listedProblem(problem, setup);
    return {
      ...traits,
      objective: traits.objective ?? "cumulative",
      start(random) {
        const inner = start(random);
        const ids = listed.map(({ id }) => id);
        return altered(inner, {
          advance(step) {
            const round = inner.advance?.(step);
            for (const { id } of round?.arrivals ?? []) ids.push(id);
            const offered = round?.among ?? ids;
            const among = offered.filter(() => random.uniform() < availability);
            if (among.length === 0) among.push(offered[random.integer(offered.length)]!);
            return { ...round, among };
          },
        });
      },
    };
  },
});
