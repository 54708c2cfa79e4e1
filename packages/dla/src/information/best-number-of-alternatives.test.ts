import { drawNormal } from "@optilearn/math";
import { bestNumberOfAlternatives, createRandom } from "optilearn";
import { expect, test } from "vitest";

test("Optimal Learning, figure 4.4", () => {
  const { alternatives, curve } = bestNumberOfAlternatives({ budget: 50, noiseSd: 4 });
  expect(alternatives).toBe(8);
  expect(curve).toHaveLength(50);
  expect(bestNumberOfAlternatives({ budget: 50, noiseSd: Math.SQRT1_2 }).alternatives).toBe(50);
});

test("without noise the curve is the expected maximum of normals", () => {
  const { curve } = bestNumberOfAlternatives({ budget: 9, sd: 2, noiseSd: 0, alternatives: 3 });
  [0, 2, 3].forEach((x, k) => expect(curve[k].value).toBeCloseTo(x / Math.sqrt(Math.PI), 12));
});

test("a whole split agrees with simulation", () => {
  const random = createRandom(2);
  const runs = 100_000;
  let total = 0;
  for (let run = 0; run < runs; run++) {
    const tried = [2, 2, 1, 1, 1].map((repeats) => {
      const truth = drawNormal(random);
      const average = truth + (2 * drawNormal(random)) / Math.sqrt(repeats);
      return { truth, mean: average / (1 + 4 / repeats) };
    });
    total += tried.reduce((a, b) => (b.mean > a.mean ? b : a)).truth;
  }
  const { value } = bestNumberOfAlternatives({ budget: 7, noiseSd: 2, split: "whole" }).curve[4];
  expect(Math.abs(total / runs - value)).toBeLessThan(3 / Math.sqrt(runs));
});

test("a bad question is named", () => {
  expect(() => bestNumberOfAlternatives({ budget: 0 })).toThrow(/budget/);
});
