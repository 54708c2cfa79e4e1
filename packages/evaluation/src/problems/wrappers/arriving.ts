import { field, type Spec } from "@optilearn/core";
import { defineProblem, type Problem } from "../problem.js";
import { altered, listedProblem, problemField } from "./wrapping.js";

function beliefAboutFirst(
  count: number,
  { belief, perAlternative = [] }: Omit<Problem, "start">,
): Spec {
  const lists = perAlternative.flatMap((name) => {
    const option = belief[name];
    return Array.isArray(option) ? [[name, option.slice(0, count)] as const] : [];
  });
  // A spec made in code carries its part, which a copy would lose.
  return lists.length === 0 ? belief : { ...belief, ...Object.fromEntries(lists) };
}

export const arrivingProblem = defineProblem({
  id: "arriving",
  summary: "Another problem, whose alternatives join one at a time, in their order.",
  options: {
    problem: problemField,
    initial: field
      .integer({ min: 1 })
      .optional()
      .about("How many are there from the start. By default 2."),
    every: field
      .integer({ min: 1 })
      .optional()
      .about("Decisions between arrivals. By default they are spread over half the budget."),
  },
  create(options, setup) {
    const { traits, listed, start } = listedProblem(options.problem, setup);
    const total = listed.length;
    const { initial = Math.min(2, total) } = options;
    if (initial > total) {
      setup.refuse("initial", `is ${initial}; expected at most the ${total} alternatives`);
    }
    const { every = Math.max(1, Math.floor(setup.budget / 2 / Math.max(1, total - initial))) } =
      options;
    return {
      ...traits,
      alternatives: listed.slice(0, initial),
      belief: beliefAboutFirst(initial, traits),
      start(random) {
        const inner = start(random);
        const queue = [...listed];
        const ids = new Set(listed.slice(0, initial).map(({ id }) => id));
        const present = (): number[] =>
          Array.from({ length: ids.size }, (_, i) => inner.values[i]!);
        let values = present();
        return altered(
          inner,
          {
            advance(step) {
              const round = inner.advance?.(step);
              queue.push(...(round?.arrivals ?? []));
              const arrivals = queue.slice(ids.size, initial + Math.floor(step / every));
              for (const { id } of arrivals) ids.add(id);
              values = present();
              const among = round?.among?.filter((id) => ids.has(id));
              if (among?.length === 0) among.push(queue[random.integer(ids.size)]!.id);
              return { ...round, arrivals, among };
            },
          },
          () => values,
        );
      },
    };
  },
});
