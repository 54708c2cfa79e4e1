import { policyOf } from "../../optilearn/src/parts.fixture.js";

const optionsOf = (id) => {
  const { use, ...options } = policyOf(id);
  return [use, { options }];
};
const rows = [
  { id: "a", outcomes: [1, 3] },
  { id: "b", outcomes: [7] },
];
const values = [0, 1, 2, 3].flatMap((best) =>
  [0.1, 0.9].map((odd) => [0, 1, 2, 3].map((i) => (i === best ? odd : 1 - odd))),
);

export const parts = {
  ...Object.fromEntries(
    ["bellman", "backward-adp", "weighted-sum", "mixture", "floor", "select"].map(optionsOf),
  ),
  "dirichlet-multinomial": { options: { values: [0, 1, 3] } },
  sampled: { options: { likelihood: "bernoulli", values } },
  rollout: { options: { paths: 8, horizon: 2 } },
  "round-robin": { exempt: { "fair-ties": "It goes through the list in order." } },
  "warm-up": {
    options: { steps: 6 },
    exempt: { "fair-ties": "It starts by going through the list in order." },
  },
  ...Object.fromEntries(
    ["greedy", "bayes-greedy", "lookup-rule", "linear-rule", "neural-rule"].map((id) => [
      id,
      { exempt: { learns: "With these options it never explores." } },
    ]),
  ),
  excitation: {
    study: { alternatives: [0, 1, 2, 3].map((x) => ({ id: `${x}`, features: [x] })) },
  },
  table: { options: { rows } },
  function: { options: { alternatives: 3, value: ([i]) => i * i } },
};
