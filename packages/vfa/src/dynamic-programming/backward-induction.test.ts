import { createRandom, treeValues } from "optilearn";
import { expect, test } from "vitest";
import { backwardInduction } from "./backward-induction.js";

/** A walk over 3 places, whose state is 3 · step + place. */
const walk = (steps) => ({
  initial: 0,
  discount: 0.9,
  isFinal: (state) => state >= 3 * steps,
  decisions: () => [1, 2],
  outcomes: (_, stride) => [
    { outcome: 0, probability: 0.3 * stride },
    { outcome: stride, probability: 1 - 0.3 * stride },
  ],
  draw: () => 0,
  transition: (state, _, move) => state - (state % 3) + 3 + ((state + move) % 3),
  contribution: (state, stride, move) => Math.sin(state + stride) + move,
  finalValue: (state) => state % 3,
});
const numbering = (size) => ({ size, numberOf: Number, stateAt: Number });

test.each([{ key: Number }, { numbering: numbering(21) }])(
  "agrees with the whole tree",
  (options) => {
    const { qValues, value, rule } = backwardInduction(walk(6), options);
    for (const from of [0, 4, 17]) {
      const tree = treeValues(walk(6), { from });
      expect(qValues(from)).toEqual(tree);
      expect(tree).toContainEqual({ decision: rule(from, createRandom(1)), value: value(from) });
      expect(value(from)).toBe(Math.max(...tree.map((entry) => entry.value)));
    }
    expect(() => rule(18, createRandom(1))).toThrow(/final state/);
  },
);

test("a long horizon does not overflow the stack", () => {
  const model = { ...walk(30_000), discount: 1, contribution: () => 1, finalValue: () => 0 };
  expect(backwardInduction(model, { key: Number }).value(0)).toBeCloseTo(30_000, 5);
});

test("refuses cycles, too many states and broken models", () => {
  const circle = { ...walk(6), transition: (state) => (state + 1) % 3 };
  expect(() => backwardInduction(circle, { key: Number })).toThrow(/cycle/);
  expect(() => backwardInduction(circle, { numbering: numbering(3) })).toThrow(/cycle/);
  expect(() => backwardInduction(walk(6), { numbering: numbering(1e12) })).toThrow(
    /1.00e\+12 states/,
  );
  expect(() => backwardInduction(walk(6), { key: Number, maxStates: 5 })).toThrow(/limit of 5/);
  expect(() => backwardInduction(walk(6), { numbering: numbering(9) })).toThrow(/from 0 to 8/);
  expect(() => backwardInduction({ ...walk(2), finalValue: () => NaN }, { key: Number })).toThrow(
    /NaN/,
  );
  expect(() => backwardInduction(walk(2), {})).toThrow(/`key`/);
});
