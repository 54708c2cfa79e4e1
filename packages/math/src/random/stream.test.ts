import { expect, test } from "vitest";
import { expectDistribution, LEVELS } from "./fit.fixture.js";
import { createRandom, type Random } from "./stream.js";

const take = (random: Random): number[] => Array.from({ length: 5 }, () => random.uint32());

test("a clone, and a state that went through JSON, continue the stream", () => {
  const random = createRandom("seed");
  take(random);
  const clone = random.clone();
  const restored = createRandom(0);
  restored.load(JSON.parse(JSON.stringify(random.save())));
  const expected = take(random);
  expect([take(clone), take(restored)]).toEqual([expected, expected]);
});

test("a split depends on the state and the label, and draws nothing", () => {
  const random = createRandom(1);
  const before = random.save();
  const child = take(random.split("a"));
  expect(take(random.split("a"))).toEqual(child);
  expect(random.save()).toEqual(before);
  random.uniform();
  expect(take(random.split("a"))).not.toEqual(child);
});

test("seeds that look alike give streams that do not overlap", () => {
  const seeds = [0, 1, -1, 0.5, 2 ** 32, "", "\0", "1", "11", "ab", "ba"];
  const streams = [...seeds.map(createRandom), createRandom("a").split("b")];
  expect(new Set(streams.flatMap(take)).size).toBe(5 * streams.length);
});

test.each([(k: number) => k, (k: number) => `run ${k}`])(
  "neighbouring labels are independent",
  (label) => {
    const parent = createRandom(2);
    let k = 0;
    const product = (): number =>
      parent.split(label(k++)).uniform() * parent.split(label(k++)).uniform();
    expectDistribution(product, (x) => x - x * Math.log(x), LEVELS);
  },
);

test.each([7, 3 * 2 ** 30, 3 * 2 ** 51])("integers below %d are unbiased", (bound) => {
  const random = createRandom(3);
  const points = [-1, Math.floor(bound / 3), Math.floor(bound / 2), bound - 1];
  expectDistribution(
    () => random.integer(bound),
    (x) => (x + 1) / bound,
    points,
  );
});

test("refuses bad input and stays as it was", () => {
  const random = createRandom(4);
  expect(() => random.integer(0)).toThrow("bound");
  expect(() => random.load([1, 2, 3, 0.5])).toThrow("32-bit");
  expect(() => random.load([0, 0, 0, 0])).toThrow("not all zero");
  expect(() => createRandom(NaN)).toThrow("finite");
  expect(random.save()).toEqual(createRandom(4).save());
});
