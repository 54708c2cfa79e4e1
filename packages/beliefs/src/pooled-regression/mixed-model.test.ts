import { choleskyInPlace, createRandom, dot, drawNormal, solveLower } from "@optilearn/math";
import { expect, test } from "vitest";
import { addRow, widened } from "./cross-products.js";
import { Layout } from "./layout.js";
import { NormalEquations } from "./normal-equations.js";

const sds = {
  intercept: 3,
  context: 0.7,
  feature: 0.5,
  alternative: 0.9,
  interaction: 0.4,
  period: 1.5,
};
const features = [0.5, -1, 2];

/** The prior covariance of two scores, written out. */
function covariance(a, b, hasPeriods) {
  const [x, f] = [a.x * b.x, features[a.index] * features[b.index]];
  const own = a.index === b.index ? sds.alternative ** 2 + sds.interaction ** 2 * x : 0;
  const period = hasPeriods && a.period === b.period ? sds.period ** 2 : 0;
  return (
    sds.intercept ** 2 +
    sds.context ** 2 * x +
    f * (sds.feature ** 2 + sds.interaction ** 2 * x) +
    own +
    period
  );
}

test.each([false, true])(
  "with periods: %s, it is the dense normal posterior, at once or row by row",
  (hasPeriods) => {
    const random = createRandom(1);
    const rows = Array.from({ length: 30 }, (_, k) => ({
      index: k % 3,
      period: hasPeriods ? `week ${Math.floor(k / 8)}` : undefined,
      x: drawNormal(random),
      y: 2 * drawNormal(random),
    }));
    const factor = Float64Array.from(
      rows.flatMap((a, i) => rows.map((b, j) => covariance(a, b, hasPeriods) + +(i === j))),
    );
    choleskyInPlace(factor, 30);
    const whitened = (values) => {
      const vector = Float64Array.from(values);
      solveLower(factor, 30, vector);
      return vector;
    };
    const outcomes = whitened(rows.map(({ y }) => y));

    const layout = new Layout(
      (index) => [1, features[index]],
      2,
      hasPeriods ? [0, 1, 2] : undefined,
    );
    const solve = (some) => {
      const blocks = some.map(({ index, period, x, y }) => {
        const sums = widened([], 2);
        addRow(sums, [1, x], y, 1);
        return { index, period, sums };
      });
      return new NormalEquations(layout, blocks).solve(sds);
    };
    const whole = solve(rows);
    expect(whole.squares).toBeCloseTo(dot(outcomes, outcomes), 8);
    expect(whole.logDeterminant).toBeCloseTo(
      rows.reduce((sum, _, i) => sum + 2 * Math.log(factor[31 * i]), 0),
      8,
    );

    const gradual = solve(rows.slice(0, 2)).model(1);
    for (const { index, period, x, y } of rows.slice(2))
      gradual.learn(index, period, [1, x], () => ({ value: y, noise: 1 }));
    for (const model of [whole.model(1), gradual]) {
      for (const index of [0, 1, 2]) {
        const point = { index, x: 0.6, period: hasPeriods ? "week 1" : undefined };
        const links = whitened(rows.map((row) => covariance(point, row, hasPeriods)));
        const score = model.sharedScore(index, [1, point.x]);
        model.addGroup(score, layout.groupOf(index, point.period), [1, point.x]);
        expect(model.meanOf(score)).toBeCloseTo(dot(links, outcomes), 8);
        expect(dot(model.coefficientsOf(index, point.period), [1, point.x])).toBeCloseTo(
          dot(links, outcomes),
          8,
        );
        expect(model.varianceOf(score)).toBeCloseTo(
          covariance(point, point, hasPeriods) - dot(links, links),
          8,
        );
      }
    }
  },
);
