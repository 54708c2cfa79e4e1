// Run in a process of its own, on the built library. Prints what becomes of each oversize request.
import { createLearner, limits, restoreLearner } from "../../dist/index.js";

const normal = { use: "normal" };
const yesOrNo = { use: "beta-bernoulli" };
const learner = (study) => createLearner({ alternatives: 3, belief: normal, ...study });
const nested = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const floors = (depth) =>
  nested(depth, (policy) => ({ use: "floor", probability: 0.1, policy }), { use: "random" });
const dense = limits.denseAlternatives + 1;

function restoreWith(change) {
  const snapshot = learner({}).snapshot();
  change(snapshot);
  restoreLearner(snapshot);
}

const requests = {
  "alternatives: a count": () => learner({ alternatives: limits.alternatives + 1 }),
  "alternatives: a vast count": () => learner({ alternatives: 2 ** 52 }),
  "alternatives: a list": () => learner({ alternatives: new Array(2 ** 31) }),
  "dense: by default": () => learner({ alternatives: dense, belief: { use: "correlated-normal" } }),
  "dense: from a kernel": () =>
    learner({
      alternatives: Array.from({ length: dense }, (_, i) => ({ id: `${i}`, features: [i] })),
      belief: { use: "correlated-normal", covariance: { kernel: "exponential" } },
    }),
  "dense: a coefficient each": () => learner({ alternatives: dense, belief: { use: "linear" } }),
  "states: a recursion": () =>
    learner({ belief: yesOrNo, policy: { use: "bellman" }, budget: 200 }).ask(),
  "states: a tree": () =>
    learner({ belief: yesOrNo, policy: { use: "decision-tree", depth: 40 }, budget: 40 }).ask(),
  "states: a rollout": () => learner({ policy: { use: "rollout", paths: 1e8 }, budget: 9 }).ask(),
  "states: a plan": () =>
    learner({ policy: { use: "deterministic-lookahead" }, budget: 1e8 }).ask(),
  "coordinates: of candidates": () =>
    learner({ alternatives: { use: "subsets", members: 10_000, size: 9, candidates: 100_000 } }),
  "levels: just over": () => learner({ policy: floors(limits.jsonDepth) }),
  "levels: far over": () => learner({ policy: floors(100_000) }),
  "levels: a cycle": () => {
    const policy = floors(1);
    learner({ policy: Object.assign(policy, { policy }) });
  },
  "snapshot: a vast count": () =>
    restoreWith(({ alternatives }) => (alternatives.numbered = 2 ** 40)),
  "snapshot: a deep note": () =>
    restoreWith(({ decisions }) => {
      const pending = [{ id: "1", index: 0, note: nested(100_000, (note) => [note], 0) }];
      Object.assign(decisions, { issued: 1, made: 1, pending });
    }),
};

const answers = Object.entries(requests).map(([name, request]) => {
  try {
    request();
    return [name, "taken"];
  } catch ({ code, message }) {
    return [name, `${code}: ${message}`];
  }
});
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
process.stdout.write(JSON.stringify({ answers: Object.fromEntries(answers), peakMegabytes }));
