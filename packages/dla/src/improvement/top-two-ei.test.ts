import { correlatedNormal, createLearner, createRandom, normal, topTwoEi } from "optilearn";
import { expect, test } from "vitest";
import { integratedExcess } from "./quadrature.fixture.js";

const chances = (alternatives, belief, goal = "maximize") =>
  createLearner({ alternatives, belief, goal, policy: topTwoEi({ beta: 0.3 }) })
    .explain()
    .map(({ probability }) => probability);

const highest = (values) => values.flatMap((v, i) => (v === Math.max(...values) ? [i] : []));

test.each([1, -1])("probabilities match an enumeration, ties included: sign %i", (sign) => {
  const random = createRandom(1);
  for (let trial = 0; trial < 60; trial++) {
    const size = 2 + random.integer(5);
    const mean = Array.from({ length: size }, () => random.integer(2));
    const sd = mean.map(() => 1 + random.integer(2));
    const leaders = highest(mean.map((m, i) => integratedExcess(m - Math.max(...mean), sd[i])));
    const expected = mean.map(() => 0);
    for (const l of leaders) {
      expected[l] += 0.3 / leaders.length;
      const challengers = highest(
        mean.map((m, i) =>
          i === l ? -1 : integratedExcess(m - mean[l], Math.hypot(sd[i], sd[l])),
        ),
      );
      for (const c of challengers) expected[c] += 0.7 / leaders.length / challengers.length;
    }
    const belief = normal({ mean: mean.map((m) => sign * m), sd });
    const actual = chances(size, belief, sign > 0 ? "maximize" : "minimize");
    expect(actual).toEqual(expected.map((p) => expect.closeTo(p, 12)));
  }
});

test("an alternative that moves with the leader is no challenger", () => {
  const covariance = [
    [1, 0.99, 0],
    [0.99, 1, 0],
    [0, 0, 1],
  ];
  expect(chances(3, correlatedNormal({ mean: [1, 0.9, 0.5], covariance }))).toEqual([0.3, 0, 0.7]);
});

test("a lone alternative is certain", () => {
  expect(chances(1, normal())).toEqual([1]);
});
