import { drawExponential, drawNormal, drawPoisson } from "@optilearn/math";
import { createRegistry } from "optilearn";

const catalogue = createRegistry().catalogue();
const idsOf = (...kinds) =>
  catalogue.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id);

export const beliefIds = idsOf("belief");
export const policyIds = idsOf("policy", "scorer");

/** Three alternatives, of which the second is clearly the best. */
export const alternatives = [0, 1, 2].map((i) => ({
  id: "abc"[i],
  features: [0, 1, 2].map((j) => (i === j ? 1 : 0)),
}));

const rates = [0.1, 0.9, 0.1];
const yesOrNo = (i, random) => (random.uniform() < rates[i] ? 1 : 0);
const measurement = (i, random) => 2 * rates[i] + 0.3 * drawNormal(random);

const worlds = {
  "beta-bernoulli": { draw: yesOrNo },
  logistic: { draw: yesOrNo },
  "pooled-bernoulli": { draw: yesOrNo },
  "zero-inflated": { draw: (i, random) => yesOrNo(i, random) * (5 + drawExponential(random)) },
  "dirichlet-multinomial": { options: { values: [0, 1] }, draw: yesOrNo },
  sampled: {
    options: {
      likelihood: "bernoulli",
      values: [0, 1, 2].map((best) => [0, 1, 2].map((i) => (i === best ? 0.9 : 0.1))),
    },
    draw: yesOrNo,
  },
  "gamma-exponential": { draw: (i, random) => drawExponential(random) / (5 * rates[i]) },
  "gamma-poisson": { draw: (i, random) => drawPoisson(random, 5 * rates[i]) },
  "pareto-uniform": { draw: (i, random) => 5 * rates[i] * random.uniform() },
};

/** A belief's spec, and outcomes that it can take. */
export function worldOf(use) {
  const { options, draw } = worlds[use] ?? { draw: measurement };
  return { belief: { use, ...options }, draw: (id, random) => draw("abc".indexOf(id), random) };
}

/** Options for the policies that need some, or that would be slow without. */
const policyOptions = {
  bellman: { horizon: 2 },
  "backward-adp": { horizon: 5, samples: 50 },
  "kg-star": { draws: 10 },
  "deterministic-lookahead": { draws: 10, horizon: 8 },
  rollout: { paths: 20, horizon: 8 },
  "knowledge-gradient": { draws: 40 },
  "weighted-sum": { terms: [{ scorer: { use: "thompson" } }, { scorer: { use: "greedy" } }] },
  "warm-up": { steps: 6 },
  mixture: { of: [{ policy: { use: "thompson" } }, { policy: { use: "random" } }] },
  floor: { probability: 0.1 },
  select: { scorer: { use: "greedy" }, selector: { use: "softmax" } },
};

export const policyOf = (use) => ({ use, ...policyOptions[use] });
