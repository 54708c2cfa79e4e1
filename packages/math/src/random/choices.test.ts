import { expect, test } from "vitest";
import { drawCategorical, shuffle } from "./choices.js";
import { expectDistribution } from "./fit.fixture.js";
import { createRandom } from "./stream.js";

test("draws in proportion to the weights", () => {
  const random = createRandom(1);
  const cdf = [0, 0.2, 0.2, 0.7, 1, 1];
  expectDistribution(
    () => drawCategorical(random, [0, 2, 0, 5, 3, 0]),
    (i) => cdf[i]!,
    [...cdf.keys()],
  );
  expect(() => drawCategorical(random, [0, 0])).toThrow("sum of the weights");
  expect(() => drawCategorical(random, [2, -1])).toThrow("index 1");
});

test("every order is equally likely", () => {
  const random = createRandom(2);
  const orders = ["abc", "acb", "bac", "bca", "cab", "cba"];
  const draw = (): number => {
    const letters = [..."abc"];
    shuffle(random, letters);
    return orders.indexOf(letters.join(""));
  };
  expectDistribution(draw, (i) => (i + 1) / 6, [-1, ...orders.keys()]);
});
