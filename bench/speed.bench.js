import * as cases from "./steps/learner-steps.js";
import { compare, report } from "./timing.js";

const rows = [];
for (const [name, make] of Object.entries({
  "Independent KG, 1,000,000, against an argmax": () => cases.independentKg(1e6),
  "The same, all priors alike": () => cases.independentKg(1e6, { alike: true }),
  "The same, minimising": () => cases.independentKg(1e6, { goal: "minimize" }),
  "Correlated KG, 2,000, against a rank-one update": () => cases.correlatedKg(2000),
  "Thompson, 10 arms, against an inline loop": () => cases.thompsonInline(10),
  "Thompson, 10 arms, against bayesian-bandit": () => cases.thompsonPackage(10),
  "UCB1, 10 arms, against ucb": () => cases.ucbPackage(10),
  "Linear Thompson, 20 × 100, against an inline loop": () => cases.linearThompson(100),
  "The default belief, 10 arms, clicks, against beta-bernoulli": () => cases.defaultBelief(0.03),
  "The same, revenue": () =>
    cases.defaultBelief(0.03, (random) => -60 * Math.log(random.uniform())),
  "The same, measurements": () =>
    cases.defaultBelief(1, (random, arm) => arm / 10 + random.uniform()),
  "UCB1 with 100,000 pending, against 10 pending": () => cases.manyPending(100_000),
})) {
  rows.push(await compare(name, make(), 7));
}
report(rows);
