// How often the default belief is right beside how often it says so, and its regret beside that of a
// belief which is given the prior that the truths were drawn from.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { drawGamma, drawPoisson } from "../packages/math/dist/index.js";
import { createLearner, createRandom, drawBeta, drawNormal } from "./library.js";

const { data } = parseArgs({ options: { data: { type: "string" } } }).values;
const times = (length, make) => Array.from({ length }, (_, k) => make(k));
const average = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;
const click = (rate, random) => +(random.uniform() < rate);
const longTail = (sd, random) => Math.exp(sd * drawNormal(random) - (sd * sd) / 2);
const sigmoid = (score) => 1 / (1 + Math.exp(-score));

/**
 * A world has `values(round)`, and `draw`s the outcome that the informed belief sees. The default
 * sees what `disguise` makes of it, in the round's `raw` circumstances.
 */
const fixed = (values, draw, informed, disguise) => ({
  values: () => values,
  draw,
  informed,
  disguise,
});

const kinds = {
  "Clicks near 3%": [
    2000,
    (random) =>
      fixed(
        times(5, () => drawBeta(random, 6, 194)),
        click,
        { use: "beta-bernoulli", alpha: 6, beta: 194 },
      ),
  ],
  "Rates from 0 to 1": [
    500,
    (random) =>
      fixed(
        times(10, () => random.uniform()),
        click,
        { use: "beta-bernoulli" },
      ),
  ],
  Counts: [
    300,
    (random) =>
      fixed(
        times(5, () => drawGamma(random, 10) / 5),
        (rate, noise) => drawPoisson(noise, rate),
        { use: "gamma-poisson", shape: 10, rate: 5 },
      ),
  ],
  "Revenue per visitor": [
    3000,
    (random) =>
      fixed(
        times(3, () => drawBeta(random, 6, 144)),
        click,
        { use: "beta-bernoulli", alpha: 6, beta: 144 },
        (bought, noise) => bought * 60 * longTail(0.8, noise),
      ),
  ],
  "Measurements in odd units": [
    300,
    (random) =>
      fixed(
        times(5, () => drawNormal(random) / 2),
        (value, noise) => value + drawNormal(noise),
        { use: "normal", sd: 0.5 },
        (y) => 1e6 + 1e-3 * y,
      ),
  ],
  "Long-tailed measurements": [
    1000,
    (random) =>
      fixed(
        times(4, () => 1 + drawNormal(random) / 5),
        (value, noise) => value * longTail(1.2, noise),
        { use: "normal", mean: 1, sd: 0.2, noiseSd: 1.83 },
      ),
  ],
  "Clicks in a raw context": [
    600,
    (random) => {
      const [common, own] = [
        times(2, () => drawNormal(random) / 2),
        times(3, () => times(3, () => drawNormal(random) / 2)),
      ];
      return {
        round(_, noise) {
          const [u, v] = [drawNormal(noise), drawNormal(noise)];
          return {
            plain: { context: [u, v] },
            raw: { context: { age: 45 + 12 * u, income: 60_000 + 15_000 * v } },
          };
        },
        values: ({
          plain: {
            context: [u, v],
          },
        }) =>
          own.map(([level, a, b]) =>
            sigmoid(level - 1 + (common[0] + a) * u + (common[1] + b) * v),
          ),
        draw: click,
        informed: { use: "logistic", mean: -1, covariance: 0.25 },
      };
    },
  ],
  "A base level that moves": [
    600,
    (random) => {
      const levels = times(6, () => 5 * drawNormal(random));
      return {
        ...fixed(
          times(4, () => drawNormal(random) / 3),
          (value, noise) => value + drawNormal(noise),
          { use: "normal", sd: 1 / 3 },
        ),
        round: (step) => ({ raw: { period: `${Math.floor(step / 100)}` } }),
        disguise: (y, _, { raw }) => y + levels[raw.period],
      };
    },
  ],
};

function play(world, steps, seed, isInformed) {
  const random = createRandom(`calibration ${seed}`);
  const rounds = random.split("rounds");
  const disguises = random.split("disguises");
  const roundAt = (step) => world.round?.(step, rounds) ?? {};
  const noises = world.values(roundAt(0)).map((_, arm) => random.split(arm));
  const belief = isInformed ? world.informed : undefined;
  const learner = createLearner({
    alternatives: noises.length,
    belief,
    objective: "cumulative",
    history: false,
    seed,
  });
  let regret = 0;
  let round;
  for (let step = 0; step < steps; step++) {
    round = roundAt(step);
    const values = world.values(round);
    const { id, alternative } = learner.ask(isInformed ? round.plain : round.raw);
    const outcome = world.draw(values[alternative], noises[alternative]);
    learner.tell(
      id,
      isInformed || !world.disguise ? outcome : world.disguise(outcome, disguises, round),
    );
    regret += Math.max(...values) - values[alternative];
  }
  const { alternative, probabilityBest } = learner.recommend(isInformed ? round.plain : round.raw);
  const values = world.values(round);
  return { regret, claim: probabilityBest, right: +(values[alternative] === Math.max(...values)) };
}

function row(name, worlds, steps) {
  const [mine, informed] = [false, true].map((isInformed) =>
    worlds.map((world, k) => play(world, steps, k, isInformed)),
  );
  const of = (runs, key) => average(runs.map((run) => run[key]));
  const ratio = of(mine, "regret") / of(informed, "regret");
  const residuals = mine.map(({ regret }, k) => (regret - ratio * informed[k].regret) ** 2);
  const error = Math.sqrt(average(residuals) / mine.length) / of(informed, "regret");
  const sure = mine.filter(({ claim }) => claim > 0.95);
  console.log(
    `  ${name}; ${mine.length} runs of ${steps}: claims ${of(mine, "claim").toFixed(2)}, right ${of(mine, "right").toFixed(2)};` +
      ` wrong in ${sure.filter(({ right }) => !right).length} of the ${sure.length} above 95%;` +
      ` regret ${ratio.toFixed(2)} ± ${error.toFixed(2)} of the informed belief's`,
  );
}

for (const [name, [steps, make]] of Object.entries(kinds)) {
  row(
    name,
    times(400, (k) => make(createRandom(`${name} ${k}`))),
    steps,
  );
}

for (const size of [2, 5]) {
  const equal = fixed(
    times(size, () => 0),
    (_, noise) => drawNormal(noise),
  );
  const winners = times(400, (k) => play(equal, 1000, k, false)).filter(
    ({ claim }) => claim > 0.95,
  );
  console.log(
    `  ${size} equal alternatives; 400 runs of 1000: a winner above 95% in ${winners.length}`,
  );
}

if (data === undefined) {
  console.log(
    "  Headlines are skipped. Pass --data DIR, with the tests in DIR/upworthy/headlines.csv.",
  );
} else {
  const [header, ...lines] = readFileSync(join(data, "upworthy/headlines.csv"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const tests = new Map();
  for (const line of lines) {
    const [test, views, clicks] = ["test", "impressions", "clicks"].map(
      (name) => line[header.indexOf(name)],
    );
    tests.set(test, [...(tests.get(test) ?? []), clicks / views]);
  }
  // No true prior is known. The informed belief is given each test's mean rate, and the usual spread about it.
  const all = [...tests.values()].filter((rates) => average(rates) > 0);
  const variation = average(
    all.map(
      (rates) =>
        (average(rates.map((rate) => (rate / average(rates) - 1) ** 2)) * rates.length) /
        (rates.length - 1),
    ),
  );
  const informed = (mean) => ({
    use: "beta-bernoulli",
    alpha: 1 / variation,
    beta: (1 - mean) / mean / variation,
  });
  row(
    "Upworthy headlines",
    all.map((rates) => fixed(rates, click, informed(average(rates)))),
    4000,
  );
}
