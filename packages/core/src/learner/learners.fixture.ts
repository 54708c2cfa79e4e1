import { createLearner, createRandom, OptilearnError } from "optilearn";
import { expect } from "vitest";

export const colours = (changes = {}, options = {}) =>
  createLearner(
    {
      alternatives: ["red", "green", "blue"],
      belief: { use: "normal" },
      policy: { use: "knowledge-gradient" },
      seed: 1,
      ...changes,
    },
    options,
  );

export const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** Asks and tells `steps` times, with outcomes of 0 or 1, and returns the choices. */
export function play(learner, steps, seed = 0) {
  const random = createRandom(seed);
  return Array.from({ length: steps }, () => {
    const { id, alternative } = learner.ask();
    learner.tell(id, random.integer(2));
    return alternative;
  });
}

export function expectError(call, code, message) {
  let thrown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(OptilearnError);
  expect(thrown.message).toMatch(message);
  expect(thrown.code).toBe(code);
}

/** Expects the error, and that the learner is as it was. */
export function expectRefusal(learner, call, code, message) {
  const before = learner.snapshot();
  expectError(call, code, message);
  expect(learner.snapshot()).toEqual(before);
}
