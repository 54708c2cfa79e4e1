// The untuned search of a box: the gap that it leaves, and the time of a step. With --against DIR, a
// built checkout of another version takes turns with this one.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import * as library from "./library.js";

const { against, runs, seed } = parseArgs({
  options: {
    against: { type: "string" },
    runs: { type: "string", default: "20" },
    seed: { type: "string", default: "1" },
    data: { type: "string" },
  },
}).values;
const other =
  against && (await import(pathToFileURL(resolve(against, "packages/optilearn/dist/index.js"))));

const sum = (values) => values.reduce((total, value) => total + value, 0);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each has a least value of 0, away from the centre of its box. */
const problems = [
  {
    name: "Six-hump camel, 2 dimensions",
    box: [-2, 3, 2],
    budget: 40,
    at: ([x, y]) =>
      (4 - 2.1 * x * x + x ** 4 / 3) * x * x + x * y + 4 * (y * y - 1) * y * y + 1.031628453489878,
  },
  {
    name: "A bowl beside a penalty of 1e6, 3 dimensions",
    box: [0, 1, 3],
    budget: 40,
    at: (xs) => (xs[0] + xs[1] > 1.3 ? 1e6 : sum(xs.map((x) => (x - 0.35) ** 2))),
  },
  {
    name: "Ackley, 4 dimensions",
    box: [-5, 10, 4],
    budget: 60,
    at: (xs) =>
      20 * (1 - Math.exp(-0.1 * Math.hypot(...xs))) +
      Math.E -
      Math.exp(sum(xs.map((x) => Math.cos(2 * Math.PI * x))) / 4),
  },
  {
    name: "Styblinski-Tang, 4 dimensions",
    box: [-5, 5, 4],
    budget: 60,
    at: (xs) => sum(xs.map((x) => (x ** 4 - 16 * x * x + 5 * x) / 2 + 39.16616570377142)),
  },
  {
    name: "A sum of squares, 10 dimensions",
    box: [-3, 7, 10],
    budget: 80,
    at: (xs) => sum(xs.map((x, k) => (k + 1) * x * x)),
  },
];

function search({ createLearner }, { box: [min, max, dimensions], budget, at }, seed, policy) {
  const names = Array.from({ length: dimensions }, (_, k) => `x${k}`);
  const parameters = Object.fromEntries(names.map((name) => [name, { min, max }]));
  const start = process.cpuUsage();
  const learner = createLearner({
    alternatives: { use: "box", parameters, renew: policy === undefined },
    belief: { use: "gaussian-process" },
    goal: "minimize",
    policy,
    budget,
    seed,
  });
  let gap = Infinity;
  for (let step = 0; step < budget; step++) {
    const { id, features } = learner.ask();
    const outcome = at(names.map((name) => features[name]));
    learner.tell(id, outcome);
    gap = Math.min(gap, outcome);
  }
  return { gap, milliseconds: process.cpuUsage(start).user / 1000 / budget };
}

for (const problem of problems) {
  const results = Array.from({ length: Number(runs) }, (_, run) => {
    const own = Number(seed) + run;
    return {
      ours: search(library, problem, own),
      random: search(library, problem, own, { use: "round-robin" }),
      theirs: other && search(other, problem, own),
    };
  });
  const typical = (side, key) => median(results.map((result) => result[side][key]));
  const gapOf = (side) => typical(side, "gap").toPrecision(2);
  const time = typical("ours", "milliseconds");
  const comparison = other
    ? `; the other leaves ${gapOf("theirs")}, and a step takes ${(time / typical("theirs", "milliseconds")).toFixed(2)} times its time`
    : "";
  console.log(
    `  ${problem.name}, ${problem.budget} trials: median gap ${gapOf("ours")}, random ${gapOf("random")}; ${time.toFixed(1)} ms a step${comparison}`,
  );
}
