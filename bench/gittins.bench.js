import { createLearner, createRandom } from "../packages/optilearn/dist/index.js";
import { compare, report, timeOnce } from "./timing.js";

const steps = 200_000;
const greedy = { use: "greedy" };
const measurement = (arm, random) => arm / 20 + 3 * random.uniform();
const worlds = [
  ["beta-bernoulli", (arm, random) => (random.uniform() < 0.3 + arm / 50 ? 1 : 0)],
  ["normal", measurement],
  ["normal-gamma", measurement],
];

function play(use, draw, policy, decisions) {
  const learner = createLearner({
    alternatives: 10,
    belief: { use },
    policy,
    objective: "cumulative",
    history: false,
    seed: 1,
  });
  const random = createRandom(2);
  for (let step = 0; step < decisions; step++) {
    const { id, alternative } = learner.ask();
    learner.tell(id, draw(Number(alternative), random));
  }
}

const rows = [];
for (const [use, draw] of worlds) {
  for (const discount of [0.999, 0.99]) {
    const measured = timeOnce(() => play(use, draw, { use: "gittins", discount }, 1));
    rows.push({ name: `${use}, first decision at ${discount}`, measured, unit: "ms" });
  }
  const work = () => play(use, draw, { use: "gittins", discount: 0.99 }, steps);
  const baseline = () => play(use, draw, greedy, steps);
  rows.push({ name: `${use}, first ${steps} steps`, measured: timeOnce(work), unit: "ms" });
  rows.push(await compare(`${use}, later steps against greedy`, { work, baseline, steps }));
}
report(rows);
