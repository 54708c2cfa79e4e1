import { normalCdf } from "@optilearn/math";
import * as o from "optilearn";
import { expect, test } from "vitest";
import { colours, expectError, play, viaJson } from "../learner/learners.fixture.js";

const belief = o.normal({ mean: [1, 2, 0], sd: [2, 0.1, 1] });
const column = (policy, key) =>
  colours({ belief, policy })
    .explain()
    .map((row) => row[key]);

function expectPropensities(policy, expected) {
  const batch = colours({ belief, policy }).askBatch(4000);
  for (const [i, colour] of ["red", "green", "blue"].entries()) {
    const chosen = batch.filter(({ alternative }) => alternative === colour);
    expect(column(policy, "probability")[i]).toBeCloseTo(expected[i], 12);
    expect(Math.abs(chosen.length / 4000 - expected[i])).toBeLessThan(4 * Math.sqrt(0.25 / 4000));
    for (const { propensity } of chosen) expect(propensity).toBeCloseTo(expected[i], 12);
  }
}

test("a weighted sum adds scores in their natural units", () => {
  const terms = [{ scorer: o.greedy() }, { scorer: o.knowledgeGradient(), weight: 7 }];
  const gains = column(o.knowledgeGradient(), "score");
  column(o.weightedSum({ terms }), "score").forEach((score, i) => {
    expect(score).toBeCloseTo([1, 2, 0][i] + 7 * gains[i], 12);
  });
});

test("a sum of logarithmic scores does not underflow", () => {
  const sure = o.normal({ mean: [1, 2, 0], sd: [0.02, 0.01, 0.01] });
  const kg = o.knowledgeGradient();
  const sum = o.weightedSum({ terms: [{ scorer: kg }, { scorer: kg, weight: 2 }] });
  const [one, three] = [kg, sum].map((policy) => colours({ belief: sure, policy }).explain()[0]);
  expect(one.score).toBe(0);
  expect(three.logScore - one.logScore).toBeCloseTo(Math.log(3), 6);
});

test("a warm-up hands over after its steps", () => {
  const policy = o.warmUp({ steps: 5, first: o.random(), next: o.greedy() });
  const propensities = colours({ belief, policy })
    .askBatch(7)
    .map((d) => d.propensity);
  expect(propensities).toEqual([...Array(5).fill(1 / 3), 1, 1]);
});

test("a mixture's propensity is that of the whole mixture", () => {
  const of = [
    { policy: o.greedy(), weight: 7 },
    { policy: o.random(), weight: 3 },
  ];
  expectPropensities(o.mixture({ of }), [0.1, 0.8, 0.1]);
});

test("a floor gives every alternative its least probability", () => {
  expectPropensities(o.floor({ probability: 0.05, policy: o.greedy() }), [0.05, 0.9, 0.05]);
  expectPropensities(o.floor({ probability: 0.5, policy: o.greedy() }), [1 / 3, 1 / 3, 1 / 3]);
});

test("a mixture with a member of unknown probabilities claims no propensity", () => {
  const policy = o.floor({ probability: 0.2, policy: o.thompson() });
  for (const decision of colours({ policy }).askBatch(20))
    expect(decision.propensity).toBeUndefined();
});

test("Thompson sampling estimates its propensity on request, inside a floor too", () => {
  const exact = normalCdf(Math.SQRT1_2);
  const thompson = o.thompson({ propensityDraws: 4000 });
  for (const policy of [thompson, o.floor({ probability: 0.001, policy: thompson })]) {
    const learner = colours({ alternatives: 2, belief: o.normal({ mean: [1, 0] }), policy });
    const rows = learner.explain();
    const { alternative, propensity } = learner.ask();
    expect(propensity).toBe(rows[alternative].probability);
    expect(Math.abs(rows[0].probability - exact)).toBeLessThan(4 * Math.sqrt(0.19 / 4000));
  }
});

test("a note goes back only to the member that wrote it", () => {
  const heard = { 0: [], 1: [] };
  const writer = (index) =>
    o.definePolicy({
      id: "writer",
      summary: "",
      options: {},
      create: () => ({
        choose: () => ({ index, note: index }),
        learn: ({ note }) => heard[index].push(note),
      }),
    })();
  play(colours({ policy: o.warmUp({ steps: 1, first: writer(0), next: writer(1) }) }), 2);
  expect(heard).toEqual({ 0: [0, undefined], 1: [undefined, 1] });
});

test("a nested composition is data, and resumes from a snapshot", () => {
  const policy = o.warmUp({
    steps: 2,
    next: o.mixture({
      of: [
        { policy: o.thompson({ theta: o.tunedOnline({ values: [0.5, 2], hold: 2 }) }) },
        { policy: o.random(), weight: o.harmonic({ from: 1 }) },
      ],
    }),
  });
  const [code, json] = [policy, viaJson(policy)].map((policy) => colours({ policy }));
  expect(play(json, 15)).toEqual(play(code, 15));
  const pending = code.ask();
  const restored = o.restoreLearner(viaJson(code.snapshot()));
  for (const learner of [code, restored]) learner.tell(pending.id, 1);
  expect(play(restored, 30)).toEqual(play(code, 30));
});

test("a fault deep in a composition has its whole path", () => {
  const policy = o.warmUp({
    steps: 1,
    next: o.mixture({ of: [{ policy: o.thompson({ theta: 0 }) }] }),
  });
  expectError(() => colours({ policy }), "invalid-option", /policy.next.of\[0\].policy.theta is 0/);
});
