import { createLearner, createRandom } from "../packages/optilearn/dist/index.js";
import { compare, report, timeOnce } from "./timing.js";

const index = "finite-horizon-index";

/** The regret of one run on Bernoulli arms whose rates are drawn uniformly. */
function regretOf(use, arms, budget, seed) {
  const random = createRandom(`world ${seed}`);
  const rates = Array.from({ length: arms }, () => random.uniform());
  const learner = createLearner({
    alternatives: arms,
    belief: { use: "beta-bernoulli", alpha: 1, beta: 1 },
    policy: { use },
    objective: "cumulative",
    history: false,
    budget,
    seed,
  });
  let regret = budget * Math.max(...rates);
  for (let step = 0; step < budget; step++) {
    const { id, alternative } = learner.ask();
    regret -= rates[alternative];
    learner.tell(id, random.uniform() < rates[alternative] ? 1 : 0);
  }
  return regret;
}

function bayesRegret(use, arms, budget, runs) {
  const regrets = Array.from({ length: runs }, (_, seed) => regretOf(use, arms, budget, seed));
  const mean = regrets.reduce((sum, x) => sum + x) / runs;
  const variance = regrets.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (runs - 1);
  return { mean, error: Math.sqrt(variance / runs) };
}

function againstThompson(arms, budget, runs) {
  const [ours, theirs] = [index, "thompson"].map((use) => bayesRegret(use, arms, budget, runs));
  return {
    name: `regret against Thompson, ${arms} arms, ${budget} pulls, ${runs} runs`,
    measured: ours.mean,
    baseline: theirs.mean,
    unit: `± ${ours.error.toPrecision(2)}`,
  };
}

const firstRun = (budget) => ({
  name: `first run, 10 arms, ${budget} pulls`,
  measured: timeOnce(() => regretOf(index, 10, budget, 0)),
  unit: "ms",
});

report([
  firstRun(1000),
  firstRun(1_000_000),
  againstThompson(2, 100, 40_000),
  againstThompson(10, 1000, 2000),
  await compare("later steps against greedy, 10 arms, 1000 pulls", {
    work: () => bayesRegret(index, 10, 1000, 100),
    baseline: () => bayesRegret("greedy", 10, 1000, 100),
    steps: 100_000,
  }),
]);
