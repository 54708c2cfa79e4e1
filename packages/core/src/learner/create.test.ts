import { createLearner } from "@optilearn/core";
import { knowledgeGradient, normal } from "optilearn";
import { expect, test } from "vitest";
import { colours, expectError, viaJson } from "./learners.fixture.js";

test("specs made in code are plain data, and need no registry", () => {
  expect(viaJson(normal({ sd: 2 }))).toEqual({ use: "normal", sd: 2 });
  const belief = normal({ sd: [1, 5] });
  const learner = createLearner({ alternatives: 2, belief, policy: knowledgeGradient() });
  expect(learner.ask().alternative).toBe("1");
});

test("later edits to a study do not reach its learner", () => {
  const belief = { use: "normal", mean: [1, 2, 3] };
  const learner = colours({ belief });
  belief.mean[0] = 99;
  expect(learner.describe().belief.mean).toEqual([1, 2, 3]);
});

const circular = { use: "select" };
circular.scorer = circular;

test.each([
  [{ belief: { use: "normal", noiseSD: 1 } }, /belief.noiseSD is not a known.*mean "noiseSd"/],
  [{ belief: { use: "normal", sd: [1, NaN, 1] } }, /belief.sd\[1\] is NaN; expected a finite/],
  [
    { belief: { use: "normal", sd: -1 } },
    /belief.sd is -1; expected a finite number of at least 0/,
  ],
  [{ belief: { use: "normal", mean: Infinity } }, /belief.mean is Infinity/],
  [{ belief: { use: "normal", mean: [1, 2] } }, /belief.mean is a list of 2.*3 alternatives/],
  [{ belief: null }, /belief is null/],
  [{ goal: "minimise" }, /Did you mean "minimize"/],
  [{ budjet: 3 }, /Did you mean "budget"/],
  [{ alternatives: [] }, /alternatives is an empty list/],
  [{ alternatives: ["a", "a"] }, /alternatives\[1\] has the id "a"/],
  [{ alternatives: [{ id: "a", features: { x: NaN } }] }, /alternatives\[0\].features.x is NaN/],
  [
    { alternatives: [1, "one"].map((x, i) => ({ id: `${i}`, features: { x } })) },
    /alternatives\[1\].features has the shape { x: string }; expected { x: number }/,
  ],
  [
    {
      policy: {
        use: "select",
        scorer: { use: "greedy" },
        selector: { use: "epsilon", epsilon: 2 },
      },
    },
    /policy.selector.epsilon is 2; expected a finite number from 0 to 1/,
  ],
  [{ policy: circular }, /at most 64 levels/],
])("a bad study is refused with its path: %#", (changes, message) => {
  expectError(() => colours(changes), "invalid-option", message);
});

test("bad earlier data are refused with their place", () => {
  const observations = [1, NaN].map((outcome) => ({ alternative: "red", outcome }));
  expectError(
    () => colours({ observations }),
    "invalid-outcome",
    /observations\[1\].outcome is NaN/,
  );
});

test("too many alternatives are refused before any is made", () => {
  expectError(() => colours({ alternatives: 1e12 }), "limit-exceeded", /limit of 10000000/);
});

test("options that are not an object of lists are refused by name", () => {
  expectError(() => colours({}, null), "invalid-option", /^options is null; expected an object/);
  expectError(
    () => colours({}, { plugins: { name: "mine" } }),
    "invalid-option",
    /^options.plugins/,
  );
});

test.each([
  [() => colours({ budget: -1 }), { path: "budget", value: -1, expected: /whole number/ }],
  [() => colours().observe("pink", 1), { path: "alternative", value: "pink", expected: /the id/ }],
  [
    () => colours({ belief: { use: "beta-bernoulli" } }).observe("red", 2),
    { path: "outcome", value: 2, expected: /^0 or 1/, part: 'belief "beta-bernoulli"' },
  ],
])("an error carries its details as data", (call, details) => {
  const expected = expect.stringMatching(details.expected);
  expect(call).toThrow(expect.objectContaining({ details: { ...details, expected } }));
});
