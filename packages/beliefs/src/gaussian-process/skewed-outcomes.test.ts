import type { Goal } from "@optilearn/core";
import { createRandom, drawNormal } from "@optilearn/math";
import { createLearner } from "optilearn";
import { describe, expect, it } from "vitest";
import { cloud, largestGap, type Options, positions, processOver } from "./process.fixture.js";

const features = cloud(240, 2);
const bowl = ([x, y]: readonly number[]): number => (x! - 0.3) ** 2 + (y! - 0.6) ** 2;
const steep = ([x, y]: readonly number[]): number => Math.exp(3 * Math.sin(4 * x!) + 4 * y!);
const walled = (point: readonly number[]): number => (point[0]! > 0.75 ? 1000 : bowl(point));
const median = (xs: number[]): number => xs.sort((a, b) => a - b)[xs.length >> 1]!;

function taught(outcome: (i: number) => number, goal: Goal = "minimize", given: Options = {}) {
  const belief = processOver(features, given, goal);
  for (const i of positions(40)) belief.observe(i, outcome(i), {});
  return belief;
}

describe.each([
  ["minimize", 1],
  ["maximize", -1],
] as const)("with the goal %s", (goal, sign) => {
  const untried = positions(features.length).slice(40);

  it.each([1, -1])("predicts outcomes that span decades, on the side %d", (side) => {
    const random = createRandom(1);
    const truths = features.map((point) => side * steep(point));
    const belief = taught((i) => truths[i]! * Math.exp(0.05 * drawNormal(random)), goal);
    const inside = untried.filter(
      (i) => belief.quantile(i, 0.025) < truths[i]! && truths[i]! < belief.quantile(i, 0.975),
    );
    expect(inside.length / untried.length).toBeGreaterThan(0.85);
    expect(median(untried.map((i) => Math.abs(belief.means[i]! / truths[i]! - 1)))).toBeLessThan(
      0.15,
    );
  });

  it("keeps the detail beside a cliff, and predicts the cliff", () => {
    const belief = taught((i) => sign * walled(features[i]!), goal);
    const ratios = (isWithin: (x: number) => boolean): number[] =>
      untried
        .filter((i) => isWithin(features[i]![0]!))
        .map((i) => Math.abs((sign * belief.means[i]!) / walled(features[i]!) - 1));
    expect(median(ratios((x) => x < 0.6))).toBeLessThan(0.1);
    expect(median(ratios((x) => x > 0.85))).toBeLessThan(0.1);
    const covered = positions(features.length).filter((i) => {
      const truth = sign * walled(features[i]!);
      return belief.quantile(i, 0.025) <= truth && truth <= belief.quantile(i, 0.975);
    });
    expect(covered.length / features.length).toBeGreaterThan(0.85);
  });

  it.each(["gaussian-process", "auto"])(
    "keeps one wild outcome to its own place under %s",
    (use) => {
      const learner = createLearner({
        alternatives: features.map((point, i) => ({ id: `${i}`, features: point })),
        belief: { use },
        goal,
        seed: 1,
      });
      for (const i of positions(15))
        learner.observe(`${i}`, sign * (i === 4 ? 1e6 : bowl(features[i]!)));
      for (let step = 0; step < 10; step++) {
        const { id, alternative } = learner.ask();
        learner.tell(id, sign * bowl(features[+alternative]!));
      }
      const { alternative } = learner.recommend({ draws: 0 });
      expect(bowl(features[+alternative]!)).toBe(Math.min(...features.map(bowl)));
      expect((sign * learner.estimate("4").mean) / 1e6).toBeCloseTo(1, 9);
      const errors = untried.map((i) => sign * learner.estimate(`${i}`).mean - bowl(features[i]!));
      expect(median(errors.map(Math.abs))).toBeLessThan(0.02);
    },
  );

  it("ranks an outcome that is far better than the rest first", () => {
    const belief = taught((i) => sign * (i === 4 ? -1e6 : bowl(features[i]!)), goal);
    const losses = [...belief.means].map((mean) => sign * mean);
    expect(losses.indexOf(Math.min(...losses))).toBe(4);
    expect(losses[4]).toBeCloseTo(-1e6, 3);
  });

  it.each([steep, walled])(
    "keeps its means while an outcome is pending, and draws with its moments: %#",
    (loss) => {
      const belief = processOver(features, {}, goal);
      for (const i of positions(20)) belief.observe(i, sign * loss(features[i]!), {});
      const among = positions(36).slice(20);
      const fork = belief.fork();
      fork.anticipate(20, {});
      expect([...fork.means]).toEqual([...belief.means]);
      expect(fork.latent().variances[20]).toBeLessThan(belief.latent().variances[20]! / 2);
      const [random, truth, draws] = [createRandom(2), new Float64Array(36), 4000];
      const samples = positions(draws).map(() => {
        fork.drawTruth(random, truth, among);
        return [...truth];
      });
      for (const i of among) {
        const sample = samples.map((drawn) => drawn[i]!);
        const error = Math.sqrt(fork.variances[i]! / draws);
        expect(Math.abs(sample.reduce((a, b) => a + b) / draws - fork.means[i]!)).toBeLessThan(
          4 * error,
        );
        for (const p of [0.2, 0.8]) {
          const quantile = fork.quantile(i, p);
          const below = sample.filter((value) => value < quantile).length;
          expect(Math.abs(below / draws - p)).toBeLessThan(4 * Math.sqrt(0.16 / draws));
        }
      }
    },
  );
});

describe("under a warp", () => {
  const belief = processOver(features, {}, "minimize");
  for (const i of positions(12)) belief.observe(i, steep(features[i]!), {});
  const among = positions(20).slice(12);

  it("has means that are martingales, and move with the surprise as its shift says", () => {
    const { direction, scale } = belief.shift(12, 1, among);
    const draws = 400;
    const moves = positions(draws).map((seed) => {
      const fork = belief.fork();
      fork.observe(12, belief.drawOutcome(12, createRandom(seed)), {});
      const surprise = drawNormal(createRandom(seed));
      return { surprise, means: fork.means };
    });
    const expectAverage = (sample: number[], expected: number): void => {
      const mean = sample.reduce((a, b) => a + b) / draws;
      const error = Math.hypot(...sample.map((x) => x - mean)) / draws;
      expect(Math.abs(mean - expected)).toBeLessThan(4 * error);
    };
    for (const i of among) {
      expectAverage(
        moves.map(({ means }) => means[i]!),
        belief.means[i]!,
      );
      const products = moves.map(
        ({ surprise, means }) => surprise * (means[i]! - belief.means[i]!),
      );
      expectAverage(products, scale * direction[i]!);
    }
  });
});

it.each<Options>([
  { noiseSd: 1 },
  { sd: 5 },
  { mean: 0 },
  { lengthScales: 0.3 },
  { kernel: "matern-5/2" },
  { trend: "linear" },
])("takes outcomes as they are, given %j", (given) => {
  const belief = taught((i) => walled(features[i]!), "minimize", given);
  const medians = positions(features.length).map((i) => belief.quantile(i, 0.5));
  expect(largestGap(medians, belief.means)).toBe(0);
});
