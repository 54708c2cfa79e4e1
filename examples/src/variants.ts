// The bandit variants that need only built-in parts. Each recipe is a problem that shows the
// variant, the belief and policy for it, and the measure that defines it.
import * as o from "optilearn";

export interface Recipe {
  readonly problem: o.Spec;
  readonly belief: o.Spec;
  readonly policy: o.Spec;
  readonly objective: o.Objective;
  readonly metric: o.Spec;
  readonly budget: number;
}

const regret = { objective: "cumulative", metric: o.dynamicRegretMetric() } as const;
const finalChoice = { objective: "final", metric: o.opportunityCostMetric() } as const;
const coins = o.armsProblem({ family: "bernoulli", count: 8 });

const hill = (x: number): number => Math.sin(3 * x) - x * x;
const revenue = (price: number, size: number, decay: number): number =>
  price * size * Math.exp(-decay * price);
const grid = Array.from({ length: 41 }, (_, i) => i / 10 - 2);

export const recipes: Record<string, Recipe> = {
  "multi-armed": {
    ...regret,
    problem: coins,
    belief: o.betaBernoulli(),
    policy: o.thompson(),
    budget: 100,
  },
  "best-arm": {
    objective: "final",
    metric: o.correctSelectionMetric(),
    problem: o.armsProblem({ count: 20 }),
    belief: o.normal(),
    policy: o.topTwoEi(),
    budget: 80,
  },
  restless: {
    ...regret,
    problem: o.driftingProblem({ problem: o.armsProblem(), decay: 0.99, driftSd: 0.15 }),
    belief: o.transientNormal({ decay: 0.99, driftSd: 0.15 }),
    policy: o.intervalEstimation({ theta: 1 }),
    budget: 100,
  },
  "continuum-armed": {
    ...regret,
    problem: o.functionProblem({
      alternatives: o.box({ parameters: { x: { min: -2, max: 2 } }, candidates: 30 }),
      value: ({ x }: { x: number }) => hill(x),
      optimum: 0.77598,
      noiseSd: 0.1,
    }),
    belief: o.gaussianProcess(),
    policy: o.thompson(),
    budget: 20,
  },
  contextual: {
    ...regret,
    problem: o.contextualProblem({ link: "logistic", count: 4, dimensions: 2, sd: 2 }),
    belief: o.logistic(),
    policy: o.thompson(),
    budget: 80,
  },
  "arm-acquiring": {
    ...regret,
    problem: o.arrivingProblem({ problem: coins, initial: 2, every: 12 }),
    belief: o.betaBernoulli(),
    policy: o.gittins({ discount: 0.95 }),
    budget: 100,
  },
  intermittent: {
    ...regret,
    problem: o.intermittentProblem({ problem: coins, availability: 0.5 }),
    belief: o.betaBernoulli(),
    policy: o.bayesUcb(),
    budget: 100,
  },
  "response-surface": {
    ...finalChoice,
    problem: o.functionProblem({
      alternatives: grid.map((x) => ({ id: x.toFixed(1), features: [1, x, x * x] })),
      value: ([, x]: [number, number]) => 1 + 1.4 * x - x * x,
      noiseSd: 1,
    }),
    belief: o.linear({ covariance: 4 }),
    policy: o.knowledgeGradient(),
    budget: 8,
  },
  linear: {
    ...regret,
    problem: o.contextualProblem({
      features: grid.map((x) => [Math.cos(x), Math.sin(2 * x), x / 2]),
      dimensions: 0,
    }),
    belief: o.linear(),
    policy: o.thompson(),
    budget: 40,
  },
  dependent: {
    ...finalChoice,
    problem: o.surfaceProblem({ lengthScale: 0.1, noiseSd: 0.3 }),
    belief: o.correlatedNormal({
      covariance: { kernel: "squared-exponential", lengthScale: 0.1 },
      noiseSd: 0.3,
    }),
    policy: o.knowledgeGradient(),
    budget: 10,
  },
  "finite-horizon": {
    ...regret,
    problem: coins,
    belief: o.betaBernoulli(),
    policy: o.finiteHorizonIndex(),
    budget: 30,
  },
  parametric: {
    ...regret,
    problem: o.functionProblem({
      alternatives: grid.map((_, i) => ({ id: `${5 * i}`, features: { price: 5 * i } })),
      value: ({ price }: { price: number }) => revenue(price, 100, 0.02),
      noiseSd: 200,
    }),
    belief: o.sampled({
      model: ({ price }: { price: number }, [size, decay]: readonly number[]) =>
        revenue(price, size!, decay!),
      parameters: [
        { low: 50, high: 200 },
        { low: 0.005, high: 0.1, log: true },
      ],
      noiseSd: 200,
      truths: 50,
    }),
    policy: o.thompson(),
    budget: 20,
  },
  nonparametric: {
    ...regret,
    problem: o.surfaceProblem({ noiseSd: 0.3 }),
    belief: o.kernelRegression(),
    policy: o.intervalEstimation({ theta: 1 }),
    budget: 40,
  },
};

/** The recipe beside random choice with the same belief. */
export function againstRandom(recipe: Recipe, runs: number): o.ProblemResult {
  const { problem, belief, policy, objective, metric, budget } = recipe;
  return o.compare({
    problems: [{ problem, belief }],
    policies: [policy, o.random()],
    metrics: [metric],
    objective,
    budget,
    runs,
  }).results[0]!;
}
