import { createLearner, type Study } from "optilearn";
import { describe, expect, it } from "vitest";
import type { ProcessBelief } from "./process-belief.js";
import { cloud, largestGap, positions, processOver, readings } from "./process.fixture.js";

const features = cloud(20, 2).map(([x, y], i) => ({ x: x!, y: y!, kind: "ab"[i % 2]! }));
const viaJson = (belief: ProcessBelief): unknown => JSON.parse(JSON.stringify(belief.save()));

function teach(belief: ProcessBelief, from: number, to: number, between = () => {}) {
  for (let step = from; step < to; step++) {
    const context = step < 5 ? undefined : { hour: step % 3, device: "pq"[step % 2]! };
    belief.observe(step % 13, Math.sin(step % 13) + Math.cos(step) / 5, { context });
    between();
  }
  return belief;
}

describe("purity", () => {
  it("says the same however often it was read, and in whatever contexts", () => {
    const read = processOver(features);
    teach(read, 0, 70, () => {
      read.setContext({ hour: 99, device: "unseen" });
      read.fork().observe(2, 50, {});
      read.setContext(undefined);
    });
    const unread = teach(processOver(features), 0, 70);
    expect(readings(read)).toEqual(readings(unread));
    expect(read.save()).toEqual(unread.save());
  });

  it.each([0, 3, 68])("carries on bit for bit when saved after %i outcomes", (count) => {
    const original = teach(processOver(features), 0, count);
    readings(original);
    const [moved, added] = [
      { x: 9, y: -4, kind: "c" },
      { x: 0.5, y: 0.5, kind: "d" },
    ];
    original.relocate(19, moved);
    original.add(added, undefined);
    const restored = processOver([...features.slice(0, 19), moved, added]);
    restored.load(viaJson(original));
    expect(readings(restored)).toEqual(readings(original));
    for (const belief of [original, restored]) teach(belief, count, count + 2).observe(19, 0.1, {});
    expect(readings(restored)).toEqual(readings(original));
  });

  it("keeps a fork and its parent apart, and saves a fork", () => {
    const parent = teach(processOver(features), 0, 10);
    const before = readings(parent);
    const fork = parent.fork();
    fork.observe(15, 40, {});
    fork.anticipate(16, { context: { hour: 1, device: "p" } });
    expect(fork.noiseVariance(0)).toBe(parent.noiseVariance(0));
    expect(readings(parent)).toEqual(before);
    teach(parent, 10, 12).add(features[0], undefined);
    const restored = processOver(features);
    restored.load(viaJson(fork));
    expect(readings(restored)).toEqual(readings(fork));
  });
});

it("predicts an added alternative, and changes no other", () => {
  const belief = teach(processOver(features), 0, 10);
  const before = [...belief.means];
  belief.add(features[4], undefined);
  expect([...belief.means]).toEqual([...before, before[4]]);
});

it("learns each outcome against its own context", () => {
  const belief = processOver([[0], [1]]);
  belief.setContext({ device: "tablet" });
  for (const step of positions(24)) {
    const [index, isPhone] = [step % 2, step % 4 < 2];
    const context = { device: isPhone ? "phone" : "desk" };
    belief.observe(index, (isPhone ? index : 1 - index) + Math.sin(step) / 50, { context });
  }
  const meansIn = (device?: string) => {
    belief.setContext(device === undefined ? undefined : { device });
    return belief.fork().means;
  };
  expect(largestGap(meansIn("phone"), [0, 1])).toBeLessThan(0.05);
  expect(largestGap(meansIn("desk"), [1, 0])).toBeLessThan(0.05);
  expect(largestGap(meansIn(), [0.5, 0.5])).toBeLessThan(0.05);
  expect(belief.featureShares()[1]).toMatchObject({ name: "device", of: "context" });
});

describe("refusals", () => {
  it("names other beliefs when there are no features", () => {
    const study = { alternatives: 3, belief: { use: "gaussian-process" } };
    expect(() => createLearner(study as Study)).toThrow(/have none.*"normal"/);
  });

  it.each([
    [[1, 2], /lengthScales.*list of 2.*3 features/],
    [{ z: 1 }, /lengthScales.*"z".*"x", "y", "kind"/],
  ])("refuses the length scales %j", (lengthScales, message) => {
    const alternatives = features.map((own, i) => ({ id: `${i}`, features: own }));
    const study = { alternatives, belief: { use: "gaussian-process", lengthScales } };
    expect(() => createLearner(study as Study)).toThrow(message);
  });

  it("is unchanged by what it refuses", () => {
    const belief = teach(processOver(features), 0, 10);
    const before = [readings(belief), belief.save()];
    expect(() => belief.setContext({ hour: "noon", device: "p" })).toThrow(/"hour" as a finite/);
    expect(() => belief.observe(0, 1, { context: [1] })).toThrow(/context/);
    expect(() => belief.add({ x: 1 }, undefined)).toThrow(/"y"/);
    expect(() => belief.add(features[0], { mean: 1 })).toThrow(/prior/);
    const spoilt = { ...(viaJson(belief) as object), sites: [{ index: 20 }] };
    expect(() => belief.load(spoilt)).toThrow(/state\.sites\[0\]\.index/);
    expect([readings(belief), belief.save()]).toEqual(before);
  });
});
