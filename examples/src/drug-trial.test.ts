import { backwardInduction, createRandom } from "optilearn";
import { expect, test, vi } from "vitest";

vi.spyOn(console, "log").mockImplementation(() => {});
const { drugTrial, solution } = await import("./drug-trial.js");

/** Every sequence of patients, with no state shared. */
function bruteForce(alpha, beta, left) {
  const rate = alpha / (alpha + beta);
  const stop = Math.max(0, 1000 * (rate - 0.6));
  if (left === 0) return stop;
  const [helped, not] = [
    bruteForce(alpha + 1, beta, left - 1),
    bruteForce(alpha, beta + 1, left - 1),
  ];
  return Math.max(stop, rate * helped + (1 - rate) * not - 1);
}

test.each([0, 1, 5, 16])(
  "a trial of %i patients has the value that brute force finds",
  (patients) => {
    const model = drugTrial(patients);
    const { value } = backwardInduction(model, { key: JSON.stringify });
    expect(value(model.initial)).toBeCloseTo(bruteForce(1, 1, patients), 10);
  },
);

test("it tests while in doubt, patents a good drug and cancels a bad one", () => {
  const after = (successes, failures) =>
    solution.rule({ successes, failures, testing: true }, createRandom(1));
  expect([after(0, 0), after(18, 2), after(2, 18)]).toEqual(["continue", "patent", "cancel"]);
});
