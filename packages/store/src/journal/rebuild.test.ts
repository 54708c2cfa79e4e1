import { createLearner, defineBelief, definePlugin, definePolicy } from "optilearn";
import { expect, test } from "vitest";
import { all, codeOf, headlines, onBothStores, times } from "../study/stores.fixture.js";

/** A plugin whose belief sums outcomes, and whose policy counts its choices in steps. */
function plugin({ factor = 1, most = Infinity, version = 1, step = 1, policyVersion = 1 } = {}) {
  const summing = (means: Float64Array) => ({
    means,
    // The arithmetic differs only for large outcomes where the version says so.
    observe: (index, outcome) =>
      (means[index] += version > 1 && outcome !== 30 ? outcome : factor * outcome),
    refuses: (outcome) => (outcome > most ? `at most ${most}` : undefined),
    fork: () => summing(means.slice()),
    save: () => [...means],
    load: (saved) => means.set(saved),
  });
  const sum = defineBelief({
    id: "sum",
    summary: "Sums.",
    version,
    options: {},
    offers: [],
    create: (_, { alternatives }) => summing(new Float64Array(alternatives.size)),
  });
  const turns = definePolicy({
    id: "turns",
    summary: "Takes turns.",
    policyClass: "PFA",
    version: policyVersion,
    options: {},
    create() {
      let turn = 0;
      return {
        choose: () => ({ index: ((turn += step) / step) % 3, note: step }),
        learn: ({ note }) => expect(note ?? step).toBe(step),
        save: () => ({ turn, step }),
        load: (saved) => (expect(saved.step).toBe(step), (turn = saved.turn)),
      };
    },
  });
  return [definePlugin({ name: "mine", apiVersion: 1, parts: [sum, turns] })];
}

const mine = { belief: { use: "sum" }, policy: { use: "turns" } };
const sumOfMeans = async (study) =>
  (await study.explain()).reduce((sum, { mean }) => sum + mean, 0);

onBothStores((site) => {
  /** Its outcomes are 1 to 40, and one decision is pending. */
  async function create(snapshotEvery: number, hasSwapped = false) {
    const { store } = await site.connect(plugin());
    const observations = [{ alternative: "a", outcome: 1 }];
    const first = hasSwapped ? { belief: { use: "normal" } } : mine;
    const spec = headlines({ ...first, observations });
    const study = await store.create(site.name, spec, { snapshotEvery });
    const tell = async (from: number, count: number) => {
      const batch = await study.askBatch(count);
      await times(count, (k) => study.tell(batch[k].id, from + k));
    };
    await tell(2, 34);
    if (hasSwapped) await study.swap(mine);
    await tell(36, 5);
    return { study, pending: await study.ask() };
  }
  const open = async (changes) => (await site.connect(plugin(changes))).store.open(site.name);
  const ways = [1, 1000].flatMap((every) => [false, true].map((swapped) => [every, swapped]));

  test.each(ways)("with snapshotEvery %i and swap %s, changed parts learn anew", async (...way) => {
    const { pending } = await create(...way);
    expect(await sumOfMeans(await open({ factor: 2 }))).toBe(2 * 820);
    expect(await sumOfMeans(await open({}))).toBe(820);
    // No outcome of the sample shows this change, and only the version does.
    const changed = await open({ factor: 2, version: 2 });
    expect(await sumOfMeans(changed)).toBe(820 + 30);
    expect(await changed.pending()).toEqual([pending]);
  });

  test.each(ways)(
    "with snapshotEvery %i and swap %s, a stricter part is swapped",
    async (...way) => {
      const { pending } = await create(...way);
      const { store } = await site.connect(plugin({ most: 39 }));
      const error = await store.open(site.name).catch((error) => error);
      expect(error.code).toBe("part-failed");
      expect(error.message).toMatch(/outcome 40 of decision "39".*at most 39.*study swap/);
      expect(await all(store.log(site.name))).toHaveLength(40);
      expect(await codeOf(store.swap(site.name, { policy: { use: "random" } }))).toBe(
        "part-failed",
      );
      const study = await store.swap(site.name, { belief: { use: "sample-mean" } });
      expect((await study.describe()).policy.use).toBe("turns");
      expect(await study.pending()).toEqual([pending]);
    },
  );

  test.each(ways)("with snapshotEvery %i and swap %s, a swap needs no old part", async (...way) => {
    await create(...way);
    const { store, storage } = await site.connect();
    const saved = await storage.reader(site.name).latestSnapshot();
    await expect(store.open(site.name)).rejects.toThrow(/plugin "mine".*study swap/);
    const policy = { use: "greedy" };
    for (const [parts, code] of [
      [{ belief: { use: "normal" } }, "unknown-part"],
      [{ belief: { use: "beta-bernoulli" }, policy }, "invalid-outcome"],
      [{}, "unknown-part"],
    ]) {
      expect(await codeOf(store.swap(site.name, parts))).toBe(code);
    }
    expect(await storage.reader(site.name).latestSnapshot()).toEqual(saved);
    const parts = { belief: { use: "normal" }, policy };
    const study = await store.swap(site.name, parts);
    const learner = createLearner(headlines(parts));
    for (const { alternative, outcome } of await all(study.log()))
      learner.observe(alternative, outcome);
    await site.sql(`DELETE FROM optilearn.snapshots WHERE study = '${site.name}'`);
    for (const copy of [study, await store.open(site.name)]) {
      expect(await copy.estimate("b")).toEqual(learner.estimate("b"));
    }
  });

  test("a rebuilt state is saved, so that the next opening reads little", async () => {
    await create(1);
    await open({ factor: 2 });
    const { store, line } = await site.connect(plugin({ factor: 2 }));
    expect(await sumOfMeans(await store.open(site.name))).toBe(2 * 820);
    expect(line).toMatchObject({ writes: 0, eventsRead: 1 + 2 });
  });

  test.each([1, 1000])(
    "with snapshotEvery %i, a new policy gets no old notes or memory",
    async (every) => {
      const { pending } = await create(every);
      const study = await open({ step: 2, policyVersion: 2 });
      await study.tell(pending.id, 1);
      expect([(await study.ask()).alternative, (await study.ask()).alternative]).toEqual([
        "b",
        "c",
      ]);
      expect((await (await open({ step: 2, policyVersion: 2 })).ask()).alternative).toBe("a");
    },
  );

  test("running processes rebuild a swap that another version wrote", async () => {
    const { study } = await create(1000);
    const [reader, writer] = [await open({ factor: 2 }), await open({ factor: 2 })];
    await study.swap({ policy: { use: "random" } });
    expect(await sumOfMeans(reader)).toBe(2 * 820);
    await writer.observe("a", 1);
    expect([await sumOfMeans(writer), await sumOfMeans(study)]).toEqual([2 * 821, 821]);
  });

  test("a search of a space is swapped without its policy, and keeps its points", async () => {
    const { store } = await site.connect(plugin());
    const study = await store.create(site.name, {
      alternatives: { use: "box", parameters: { x: { min: 0, max: 1 } }, candidates: 12 },
      belief: { use: "gaussian-process" },
      policy: { use: "turns" },
      seed: 1,
    });
    for (let k = 0; k < 4; k++) await study.tell((await study.ask()).id, k);
    await study.retire((await study.explain()).findLast(({ count }) => count === 0).alternative);
    const parts = { belief: { use: "gaussian-process" }, policy: { use: "thompson" } };
    const swapped = await (await site.connect()).store.swap(site.name, parts);
    for (const { alternative } of await all(swapped.log())) {
      expect((await swapped.estimate(alternative)).count).toBeGreaterThan(0);
    }
    expect((await swapped.ask()).id).toBe("5");
  });
});
