import { field } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { defineProblem, type Pull } from "../problem.js";
import { altered, drawAt, listedProblem, problemField } from "./wrapping.js";

/** Sattolo's shuffle, which leaves nothing where it was. */
function moveAll(places: number[], random: Random): void {
  for (let i = places.length - 1; i > 0; i--) {
    const j = random.integer(i);
    [places[i], places[j]] = [places[j]!, places[i]!];
  }
}

export const switchingProblem = defineProblem({
  id: "switching",
  summary: "Another problem, whose truth changes all at once from time to time.",
  options: {
    problem: problemField,
    every: field
      .integer({ min: 1 })
      .optional()
      .about("Decisions between switches. By default a quarter of the budget."),
    chance: field
      .number({ min: 0, max: 1 })
      .optional()
      .about("Of a switch between two decisions, in place of every."),
    change: field
      .oneOf("shuffle", "redraw")
      .default("shuffle")
      .about("Each alternative takes another's truth, or the problem draws new ones."),
  },
  create({ problem, every, chance, change }, setup) {
    if (every !== undefined && chance !== undefined) {
      setup.refuse("chance", "is given with every; expected one of them");
    }
    const period = every ?? Math.ceil(setup.budget / 4);
    const { traits, start } = listedProblem(problem, setup);
    return {
      ...traits,
      objective: traits.objective ?? "cumulative",
      start(random) {
        let inner = start(random);
        let { values } = inner;
        const places = Array.from(values, (_, i) => i);
        const inside = (pull: Pull): Pull => ({
          ...pull,
          index: places[pull.index]!,
          against: pull.against?.map((index) => places[index]!),
        });
        const isDue = (step: number): boolean =>
          step > 0 && (chance === undefined ? step % period === 0 : random.uniform() < chance);
        function redraw(step: number): void {
          inner = start(random.split(step));
          // It must have lived as long as the last one, to hold the same alternatives.
          for (let past = 0; inner.advance && past < step; past++) inner.advance(past);
        }
        return altered(
          inner,
          {
            draw: (pull, noise) => inner.draw(inside(pull), noise),
            drawAt: (value, pull, noise) => drawAt(inner, value, inside(pull), noise),
            advance(step) {
              const switches = isDue(step);
              if (switches && change === "redraw") redraw(step);
              if (switches && change === "shuffle") moveAll(places, random);
              const round = inner.advance?.(step);
              const own = inner.values;
              while (places.length < own.length) places.push(places.length);
              values = places.map((place) => own[place]!);
              return round;
            },
          },
          () => values,
        );
      },
    };
  },
});
