import { compare, defineMetric, random } from "optilearn";
import { expect, test } from "vitest";
import { responseTimesProblem } from "./index.js";

const withinValue = defineMetric({
  id: "within-value",
  summary: "Whether the last time was no longer than its alternative's value.",
  options: {},
  create: () => ({
    better: "higher",
    start() {
      let isWithin = false;
      return {
        afterDecision(scene, pull) {
          isWithin = scene.outcomeOf(pull) >= scene.valueOf(pull);
        },
        value: () => Number(isWithin),
      };
    },
  }),
});

test("nine times in ten are within the stated value", () => {
  const { figures } = compare({
    problems: [responseTimesProblem()],
    policies: [random()],
    metrics: [withinValue()],
    budget: 1,
    runs: 1000,
  }).results[0]!.policies[0]!;
  const { mean, standardError } = figures["within-value"]!;
  expect(Math.abs(mean! - 0.9)).toBeLessThan(3 * standardError!);
});
