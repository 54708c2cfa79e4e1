import { drawNormal } from "@optilearn/math";
import { defineProblem } from "optilearn";
import { named, testFaults } from "./faults.fixture.js";

const problem = (faultsOf, more = {}) =>
  defineProblem({
    ...named,
    create: () => ({
      alternatives: 2,
      belief: { use: "reference-normal" },
      start: () => ({
        values: [0, 1],
        draw: ({ index }, random) => index + drawNormal(random),
        ...faultsOf(),
      }),
      ...more,
    }),
  });

const problems = [
  ["same-seed", /one seed/, problem(() => ({ draw: () => Math.random() }))],
  ["reading-changes-nothing", /more outcomes/, problem((drawn = 0) => ({ draw: () => drawn++ }))],
  ["draws-agree", /value at position 1/, problem(() => ({ values: [0, 1.3] }))],
  [
    "plays-out",
    /2 values for 3/,
    problem(() => ({ advance: (step) => ({ arrivals: [{ id: `new ${step}` }] }) })),
  ],
  ["plays-out", /expects 0 or 1/, problem(() => ({}), { belief: { use: "reference-bernoulli" } })],
];

testFaults(problems);
