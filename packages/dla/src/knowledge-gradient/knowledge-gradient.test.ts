import {
  createLearner,
  createRandom,
  defineBelief,
  knowledgeGradient,
  normal,
  outcomeDraws,
} from "optilearn";
import { expect, test } from "vitest";

test("skipping by bounds chooses just as scoring everything would", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 600; trial++) {
    const size = 1 + random.integer(40);
    const scale = 10 ** (random.integer(7) - 3);
    // Coarse values make ties and zeros common.
    const draw = () => (trial % 2 ? random.integer(3) : random.uniform());
    const list = (unit) => Array.from({ length: size }, () => unit * draw());
    const learner = createLearner({
      alternatives: size,
      belief: normal({ mean: list(scale), sd: list(1), noiseSd: list(3) }),
      policy: knowledgeGradient({ repeats: 1 + random.integer(3) }),
      goal: trial % 3 ? "maximize" : "minimize",
      seed: trial,
    });
    const rows = learner.explain();
    const { alternative, propensity } = learner.ask();
    expect(rows[Number(alternative)].probability).toBe(propensity);
  }
});

test.each(["maximize", "minimize"])("Monte Carlo agrees with the closed form: %s", (goal) => {
  const drawsOnly = defineBelief({
    id: "draws-only",
    summary: "The normal belief, with its exact gain hidden.",
    options: {},
    offers: [outcomeDraws],
    create: (_, setup) => normal.create({ mean: [0, 0.3, 0.5], sd: [2, 1, 1], noiseSd: 1 }, setup),
  });
  const draws = 20_000;
  const [sampled, exact] = [drawsOnly(), normal({ mean: [0, 0.3, 0.5], sd: [2, 1, 1] })].map(
    (belief) => {
      const policy = knowledgeGradient({ repeats: 2, draws });
      return createLearner({ alternatives: 3, belief, policy, goal, seed: 1 }).explain();
    },
  );
  for (const [i, { score, sd }] of exact.entries()) {
    expect(Math.abs(sampled[i].score - score)).toBeLessThan((3 * sd) / Math.sqrt(draws));
    expect(sampled[i].probability).toBeUndefined();
  }
});

test("shifting all means changes no score", () => {
  const scores = (offset) =>
    createLearner({
      alternatives: 3,
      belief: normal({ mean: [1, 2, 4].map((mean) => mean + offset) }),
      policy: knowledgeGradient(),
    })
      .explain()
      .map(({ logScore }) => logScore);
  expect(scores(1e9)).toEqual(scores(0));
});
