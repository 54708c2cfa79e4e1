import { drawNormal } from "@optilearn/math";
import { definePolicy, defineProblem } from "optilearn";

/** A problem from a function that makes its world, with a belief that trusts every outcome. */
export const problemOf = (start, more = {}) =>
  defineProblem({
    id: "test",
    summary: "",
    options: {},
    create: () => ({ alternatives: 2, belief: { use: "normal", noiseSd: 0 }, start, ...more }),
  })();

export const normalArms = problemOf(
  (random) => {
    const values = [drawNormal(random), drawNormal(random)];
    return { values, draw: ({ index }, noise) => values[index] + drawNormal(noise) };
  },
  { belief: { use: "normal" } },
);

/** A policy that chooses by a function of the situation. */
export const scripted = (id, choose, more = {}) =>
  definePolicy({
    id,
    summary: "",
    options: {},
    create: () => ({ choose: (...args) => ({ index: choose(...args) }), ...more }),
  })();
