// It prints nothing that a seed decides, as a better method may change that.
import { openStore } from "@optilearn/store";
import { checksFor } from "@optilearn/testing";
import {
  betaBernoulli,
  box,
  checkPrior,
  compare,
  createLearner,
  createRegistry,
  type Decision,
  type Description,
  empiricalPrior,
  epsilonGreedy,
  type ErrorCode,
  type Explanation,
  gaussianProcess,
  knowledgeGradient,
  type Learner,
  logistic,
  normal,
  type Observation,
  OptilearnError,
  probabilityBest,
  ramp,
  type Recommendation,
  replay,
  restoreLearner,
  select,
  type Snapshot,
  softmax,
  type Spec,
  type Study,
  thompson,
} from "optilearn";
import { averages, highestTotal, plugin, winStay } from "./plugin.js";

const values: Record<string, number> = { red: -1, green: 3, blue: 1 };
const alternatives = Object.keys(values);
const print = (name: string, value: unknown): void => console.log(name, JSON.stringify(value));

function play(learner: Learner, steps: number): Recommendation {
  for (let step = 0; step < steps; step++) {
    const { id, alternative }: Decision = learner.ask();
    learner.tell(id, values[alternative]!);
  }
  return learner.recommend();
}

function codeOf(call: () => unknown): ErrorCode | undefined {
  try {
    call();
  } catch (error) {
    if (error instanceof OptilearnError) return error.code;
  }
  return undefined;
}

const beliefOf = (study: Study): Spec => study.belief;
const study: Study = {
  alternatives,
  belief: normal({ sd: 3 }),
  policy: knowledgeGradient(),
  budget: 12,
  seed: 1,
};
const learner = createLearner(study);
print("belief", beliefOf(study).use);
print("best", play(learner, 12).alternative);
print("stop", learner.shouldStop(probabilityBest({ atLeast: 0.5 })).stop);
print("refusals", [
  codeOf(() => learner.ask()),
  codeOf(() => learner.tell("1", 0)),
  codeOf(() => learner.observe("pink", 0)),
]);

const policies: Spec[] = [
  highestTotal(),
  winStay({ enough: 2 }),
  thompson(),
  epsilonGreedy({ epsilon: ramp({ from: 1, to: 0.2, steps: 60 }) }),
  select({ scorer: { use: "ucb1" }, selector: softmax() }),
];
for (const policy of policies) {
  const first = createLearner(
    { alternatives, belief: averages(), policy, seed: 2 },
    { plugins: [plugin] },
  );
  play(first, 30);
  const snapshot: Snapshot = first.snapshot();
  const second = restoreLearner(JSON.parse(JSON.stringify(snapshot)), { plugins: [plugin] });
  print(policy.use, [
    first.ask().alternative === second.ask().alternative,
    play(second, 60).alternative,
  ]);
}

const observations: Observation[] = [
  { alternative: "0", outcome: { successes: 7, trials: 10 } },
  { alternative: "1", outcome: { value: 0, revealed: { "0": 1 } } },
];
const clicks = createLearner({ alternatives: 2, belief: normal(), goal: "minimize", observations });
clicks.swap({ belief: betaBernoulli({ alpha: 1, beta: 2 }), policy: thompson() });
clicks.add({ id: "new" }, { alpha: 3 });
clicks.retire("1");
clicks.abandon(clicks.askBatch(2, { distinct: true })[0]!.id);
const rows: Explanation[] = clicks.explain();
const description: Description = clicks.describe();
print("clicks", [
  rows.map(({ mean, count }) => [mean.toFixed(6), count]),
  description.belief,
  clicks.pending().length,
]);
print("priors", [
  empiricalPrior("beta-bernoulli", observations).use,
  checkPrior({ alternatives: 2, belief: betaBernoulli(), observations }).verdict,
]);

const visits = createLearner({ alternatives: 2, belief: logistic(), objective: "cumulative" });
visits.tell(visits.ask({ context: { device: "phone" }, among: ["1"] }).id, 1);
print("context", visits.recommend({ context: { device: "phone" } }).alternative);

const space = box({ parameters: { x: { min: 0, max: 1 }, kind: ["a", "b"] } });
print(
  "box",
  Object.keys(createLearner({ alternatives: space, belief: gaussianProcess() }).ask().features!),
);

const comparison = compare({
  problems: [{ use: "arms", family: "bernoulli", values: [0.1, 0.9] }],
  policies: [{ name: "Thompson", policy: thompson() }],
  budget: 10,
  runs: 4,
});
print("compare", comparison.results.length);
const log = [1, 0, 1, 1].map((outcome, i) => ({
  alternative: `${i % 2}`,
  outcome,
  propensity: 0.5,
}));
print("replay", typeof replay(log, { policy: { use: "random" } }));
print(
  "checks",
  checksFor(highestTotal, { registry: createRegistry({ plugins: [plugin] }) }).length > 0,
);

const store = await openStore("studies.db", { registry: createRegistry({ plugins: [plugin] }) });
const durable = await store.create("colours", {
  alternatives,
  belief: averages(),
  policy: winStay(),
});
await durable.tell((await durable.ask()).id, 4);
await durable.observe("blue", 1);
for await (const { alternative, outcome } of durable.log()) print("log", [alternative, outcome]);
print("stored", (await durable.recommend()).mean);
await store.close();
