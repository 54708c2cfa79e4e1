import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bernoulliArms, measure, normalArms, ratedItems } from "./bandit-worlds.js";

const { data } = parseArgs({ options: { data: { type: "string" } } }).values;
const shown = ({ mean, error }) => `${mean.toPrecision(3)} ± ${error.toPrecision(2)}`;

/** Prints one figure for `auto` and for a baseline, which meets the same worlds. */
function row(name, { figure, runs, baseline, baselineSteps, ...trial }) {
  const ours = measure(trial, runs);
  const longer = baselineSteps && { steps: baselineSteps, budget: baselineSteps };
  const theirs = measure({ ...trial, ...longer, policy: { use: baseline } }, runs);
  const ratio = (ours[figure].mean / theirs[figure].mean).toFixed(2);
  console.log(`  ${name}; ${figure} over ${runs} runs`);
  console.log(
    `    auto ${shown(ours[figure])}, ${baseline} ${shown(theirs[figure])}, ratio ${ratio};` +
      ` ${100 * ours.propensities.mean}% of auto's decisions have a propensity`,
  );
}

function votesIn(file) {
  const { parse } = createRequire(new URL("../packages/tables/", import.meta.url))(
    "csv-parse/sync",
  );
  return parse(readFileSync(file), { columns: true }).map((caption) =>
    [caption.unfunny, caption.somewhat_funny, caption.funny].map(Number),
  );
}

const within = (budget) => ({ steps: budget, budget });
const clicks = {
  belief: { use: "beta-bernoulli" },
  objective: "cumulative",
  figure: "regret",
  baseline: "thompson",
};

row("2 uniform Bernoulli arms, 100 pulls", {
  ...clicks,
  ...within(100),
  world: bernoulliArms(2),
  runs: 10_000,
});
row("10 uniform Bernoulli arms, 1,000 pulls", {
  ...clicks,
  ...within(1000),
  world: bernoulliArms(10),
  runs: 1000,
});
row("5 click rates from 1% to 3%, 20,000 decisions in batches of 500, no budget", {
  ...clicks,
  world: bernoulliArms(5, 0.01, 0.03),
  steps: 20_000,
  batch: 500,
  runs: 200,
});
row("10 normal arms, 20 steps", {
  ...within(20),
  belief: { use: "normal" },
  world: normalArms(10, 1),
  figure: "cost",
  baseline: "knowledge-gradient",
  runs: 5000,
});

if (data === undefined) {
  console.log("  Captions are skipped. Pass --data DIR, with the vote summaries in DIR/caption.");
} else {
  const folder = join(data, "caption");
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".csv"))) {
    const votes = votesIn(join(folder, file));
    for (const each of [20, 50, 100]) {
      const budget = each * votes.length;
      row(`${file}, ${budget} votes against ${2 * budget} shared equally`, {
        ...within(budget),
        belief: { use: "dirichlet-multinomial", values: [1, 2, 3] },
        world: ratedItems(votes),
        figure: "accuracy",
        baseline: "round-robin",
        baselineSteps: 2 * budget,
        // A step's time grows with the captions too.
        runs: Math.max(40, Math.min(300, Math.round(1e7 / (budget * votes.length)))),
      });
    }
  }
}
