import { createLearner, createRandom, definePlugin, definePolicy, type Study } from "optilearn";
import { expect, test } from "vitest";
import { openStore } from "../index.js";
import { all, codeOf, headlines, onBothStores, registry } from "./stores.fixture.js";

const normal = { use: "normal", sd: 2, noiseSd: 1 };
const tuned = { use: "tuned-online", values: [0.1, 0.5] };
const lookalikes: Record<string, Study> = {
  thompson: headlines({ observations: [{ alternative: "a", outcome: 1 }] }),
  auto: headlines({ policy: undefined, belief: normal, goal: "minimize", budget: 40 }),
  "a policy with memory": headlines({ policy: { use: "successive-rejects" }, budget: 30 }),
  "a tuned schedule": headlines({ policy: { use: "epsilon-greedy", epsilon: tuned } }),
  "a box": {
    alternatives: { use: "box", parameters: { x: { min: 0, max: 1 } }, candidates: 12 },
    belief: { use: "gaussian-process" },
    observations: [{ alternative: { x: 0.5 }, outcome: 1 }],
    seed: 1,
  },
};

onBothStores((site) => {
  const create = async (study: Study = headlines(), options = {}) => {
    const connection = await site.connect();
    return { ...connection, study: await connection.store.create(site.name, study, options) };
  };
  const open = async (options = {}) => (await site.connect()).store.open(site.name, options);

  test.each(Object.entries(lookalikes))(
    "processes that take turns decide exactly as one learner does, with %s",
    async (_, spec) => {
      const options = { snapshotEvery: 7 };
      const learner = createLearner({ ...spec, history: false });
      const { store, study } = await create(spec, options);
      const other = await open(options);
      const random = createRandom(3);
      for (let round = 0; round < 6; round++) {
        const fresh = await store.open(site.name, options);
        const decisions = [await fresh.ask(), ...(await other.askBatch(2))];
        expect(decisions).toEqual([learner.ask(), ...learner.askBatch(2)]);
        for (const { id } of decisions.slice(round % 2)) {
          const outcome = random.integer(2);
          learner.tell(id, outcome);
          await study.tell(id, outcome);
        }
      }
      for (const copy of [study, other, await open()]) {
        expect(await copy.snapshot()).toEqual(learner.snapshot());
      }
      expect(await other.explain()).toEqual(learner.explain());
      expect(await other.pending()).toEqual(learner.pending());
      expect(await other.remaining()).toBe(learner.remaining);
    },
  );

  test("an outcome counts once, whoever tells it and however often", async () => {
    const { study } = await create();
    const other = await open();
    const { id, alternative } = await study.ask();
    const outcome = { successes: 2, trials: 5 };
    await Promise.all([study, other, other].map((copy) => copy.tell(id, outcome)));
    await (await open()).tell(id, { trials: 5, successes: 2 });
    await expect(other.tell(id, 1)).rejects.toThrow(/already has the outcome .*, not 1/);
    expect(await codeOf(study.tell(id, 0))).toBe("conflicting-outcome");
    expect(await codeOf(study.abandon(id))).toBe("closed-decision");
    expect((await study.estimate(alternative)).count).toBe(5);
  });

  test("calls share a transaction, in which a refused one harms no other", async () => {
    const { study, line } = await create();
    const [a, b] = await study.askBatch(2);
    line.writes = 0;
    const calls = [
      study.tell(a.id, 7),
      study.tell("99", 1),
      study.tell("\0", 1),
      study.tell(b.id, NaN),
      study.ask({ among: ["z"] }),
      study.add("a"),
      study.swap({ belief: { use: "nothing" } }),
      study.tell(a.id, 1),
      study.tell(a.id, 0),
      study.ask(),
    ];
    expect(await Promise.all(calls.map(codeOf))).toEqual([
      ...["invalid-outcome", "unknown-decision", "unknown-decision", "invalid-outcome"],
      ...["unknown-alternative", "invalid-option", "unknown-part", "no error"],
      ...["conflicting-outcome", "no error"],
    ]);
    expect(line.writes).toBe(1);
    expect(await (await open()).snapshot()).toEqual(await study.snapshot());
  });

  test("a part that fails half-way leaves nothing behind", async () => {
    const fragile = definePolicy({
      id: "fragile",
      summary: "Fails on hearing of a 0.",
      class: "PFA",
      options: {},
      create: () => ({
        choose: () => ({ index: 0 }),
        learn({ reward }) {
          if (reward === 0) throw new Error("oh");
        },
      }),
    });
    const plugins = [definePlugin({ name: "fragile", apiVersion: 1, parts: [fragile] })];
    const store = await openStore((await site.connect()).storage, { registry, plugins });
    const study = await store.create(site.name, headlines({ policy: { use: "fragile" } }));
    const batch = await study.askBatch(3);
    const codes = await Promise.all(batch.map(({ id }, k) => codeOf(study.tell(id, (k + 1) % 2))));
    expect(codes).toEqual(["no error", "part-failed", "no error"]);
    expect(await study.estimate("a")).toMatchObject({ count: 2, mean: 0.75 });
    await expect(open()).rejects.toThrow(/plugin "fragile"/);
  });

  test("concurrent processes get distinct ids, and never overspend", async () => {
    const { study } = await create(headlines({ budget: 30 }));
    const copies = [study, await open(), await open()];
    const asks = await Promise.allSettled(
      Array.from({ length: 45 }, (_, k) => copies[k % 3].ask()),
    );
    const ids = asks.flatMap((ask) => (ask.status === "fulfilled" ? [ask.value.id] : []));
    expect([ids.length, new Set(ids).size]).toEqual([30, 30]);
  });

  test.each(["before-commit", "after-commit"] as const)(
    "after a failure %s, telling again counts once",
    async (fault) => {
      const { study, line } = await create();
      const { id, alternative } = await study.ask();
      line.fault = fault;
      expect(await codeOf(study.tell(id, 1))).toBe("store-unavailable");
      line.fault = undefined;
      expect((await study.estimate(alternative)).count).toBe(fault === "after-commit" ? 1 : 0);
      await study.tell(id, 1);
      expect((await study.estimate(alternative)).count).toBe(1);
    },
  );

  test.each(["before-commit", "after-commit"] as const)(
    "after a failure %s, observing again with the same key counts once",
    async (fault) => {
      const { study, line } = await create();
      const other = await open();
      const options = { key: "order 17", context: { hour: 1, device: 2 } };
      line.fault = fault;
      expect(await codeOf(study.observe("a", 1, options))).toBe("store-unavailable");
      line.fault = undefined;
      await Promise.all([study, study, other].map((copy) => copy.observe("a", 1, options)));
      await other.observe("a", 1, { ...options, context: { device: 2, hour: 1 } });
      expect((await (await open()).estimate("a")).count).toBe(1);
    },
  );

  test("a key names one observation, and a refused one does not use it up", async () => {
    const { study } = await create(lookalikes["a box"]);
    const { id } = await study.ask();
    const codes = [
      study.observe({ y: 9 }, 1, { key: id }),
      study.observe({ x: 0.25 }, 1, { key: id }),
      study.observe({ x: 0.25 }, 1, { key: id }),
      study.observe({ x: 0.25 }, 2, { key: id }),
      study.observe({ x: 0.5 }, 1, { key: id }),
      study.observe({ x: 0.75 }, 1, { key: id }),
      study.observe({ x: 0.25 }, 1, { key: id, propensity: 0.5 }),
      study.observe({ x: 0.25 }, 1, { key: "\0" }),
      study.observe({ x: 0.25 }, 1, { key: "another" }),
      study.tell(id, 1),
    ].map(codeOf);
    expect(await Promise.all(codes)).toEqual([
      ...["unknown-alternative", "no error", "no error", ...Array(4).fill("conflicting-outcome")],
      ...["invalid-option", "no error", "no error"],
    ]);
    expect(await all(study.log())).toHaveLength(4);
  });

  test("a store with no parts at all gives a study's log", async () => {
    const { study, storage } = await create();
    await study.tell((await study.askBatch(3))[0].id, 1);
    const bare = await openStore(storage);
    expect(await all(bare.log(site.name))).toEqual(await all(study.log()));
    expect(await bare.countUnanswered(site.name)).toBe(2);
    expect(await codeOf(all(bare.log("absent")))).toBe("unknown-study");
  });

  test("an expired decision returns to the budget, and its outcome is still learnt once", async () => {
    const { study } = await create(headlines({ budget: 2 }));
    const [late, dropped] = await study.askBatch(2);
    await study.abandon(dropped.id);
    await study.abandon(dropped.id);
    expect(await study.expire(3_600_000)).toEqual([]);
    expect(await study.expire(0)).toEqual([late.id]);
    expect([await study.pending(), await study.remaining()]).toEqual([[], 2]);
    const other = await open();
    await other.tell(late.id, 1);
    await study.tell(late.id, 1);
    expect(await codeOf(other.tell(dropped.id, 1))).toBe("closed-decision");
    expect([(await all(study.log())).length, await study.remaining()]).toEqual([1, 1]);
  });

  test("with expireAfter, asking frees the budget first", async () => {
    const { study } = await create(headlines({ budget: 1 }), { expireAfter: 1 });
    await study.ask();
    await new Promise((resolve) => setTimeout(resolve, 5));
    const second = await study.ask();
    expect(await study.pending()).toEqual([second]);
  });

  test("a swap keeps the data and the pending decisions, or changes nothing", async () => {
    const spec = headlines({ belief: normal, observations: [{ alternative: "b", outcome: 2.5 }] });
    const { study } = await create(spec);
    const other = await open();
    const learner = createLearner(spec);
    const parts = { belief: { use: "sample-mean" }, policy: { use: "ucb1" } };
    for (const copy of [study, learner]) {
      await copy.add("d", { mean: 1 });
      const [first] = await copy.askBatch(2);
      await copy.tell(first.id, 0.5);
      await copy.retire("c");
      // Together, so that the swap must count an outcome that is not committed yet.
      await Promise.all([copy.observe("d", { value: 3, revealed: { a: 1 } }), copy.swap(parts)]);
    }
    expect(await codeOf(other.swap({ belief: { use: "beta-bernoulli" } }))).toBe("invalid-outcome");
    for (const copy of [study, other, await open()]) {
      expect(await copy.describe()).toEqual(learner.describe());
      expect(await copy.explain()).toEqual(learner.explain());
      expect(await copy.pending()).toEqual(learner.pending());
    }
  });

  test("a drifting belief dates late outcomes by their decisions, after a restart and a swap", async () => {
    const observations = [0, 1, 2].map((outcome) => ({ alternative: "a", outcome }));
    const drifting = (driftSd: number) => ({ use: "transient-normal", driftSd });
    const spec = headlines({ belief: drifting(0.5), observations });
    const { study } = await create(spec, { snapshotEvery: 4 });
    const learner = createLearner(spec);
    const batch = await study.askBatch(9);
    learner.askBatch(9);
    for (const copy of [await open(), learner]) {
      await copy.abandon(batch[8].id);
      for (const { id } of batch.slice(1, 8).reverse()) await copy.tell(id, Number(id));
      await copy.observe("b", 3);
      await copy.swap({ belief: drifting(1) });
    }
    for (const copy of [await open(), learner]) await copy.tell(batch[0].id, -20);
    expect(await study.explain()).toEqual(learner.explain());
  });

  test("with no belief, periods reach the default one and the log", async () => {
    const spec = headlines({ belief: undefined });
    const { store, study } = await create(spec);
    const server = await store.serve(site.name, { maxPending: 0 });
    const learner = createLearner(spec);
    for (const copy of [study, server, learner, learner]) {
      await copy.observe("a", { successes: 5, trials: 50 }, { period: "W1" });
      await copy.tell((await copy.ask({ among: ["b"], period: "W2" })).id, 1);
    }
    const periods = (await all(study.log())).map(({ period }) => period);
    expect(periods).toEqual(["W1", "W2", "W1", "W2"]);
    expect(await (await open()).estimate("b")).toEqual(learner.estimate("b"));
    expect(await study.describe()).toEqual(learner.describe());
    expect(await codeOf(study.swap({ belief: { use: "sample-mean" } }))).toBe("missing-capability");
  });

  test("the log lists outcomes in order, with their circumstances", async () => {
    const observations = [{ alternative: "c", outcome: 0 }];
    const { study } = await create(headlines({ policy: { use: "random" }, observations }));
    const { id, alternative } = await study.ask({ context: Float64Array.of(2) as never });
    await study.ask({ context: [3] });
    await study.tell(id, 1);
    const time = expect.any(Number);
    expect(await all(study.log())).toStrictEqual([
      { alternative: "c", outcome: 0, toldAt: time },
      { id, alternative, outcome: 1, propensity: 1 / 3, context: [2], askedAt: time, toldAt: time },
    ]);
  });

  test("opening reads a bounded tail after a snapshot that does not grow", async () => {
    const { study, storage } = await create(headlines(), { snapshotEvery: 100 });
    const idle = await site.connect();
    const behind = await idle.store.open(site.name);
    const sizes = [];
    for (let round = 0; round < 3; round++) {
      await Promise.all(Array.from({ length: 1610 }, (_, k) => study.observe("a", k % 2)));
      sizes.push((await storage.reader(site.name).latestSnapshot()).body.length);
    }
    await study.observe("b", 1);
    expect(sizes[2] - sizes[0]).toBeLessThan(10);
    const { store, line } = await site.connect();
    expect(await (await store.open(site.name)).snapshot()).toEqual(await study.snapshot());
    // One follows the snapshot. The snapshot and the two catch-ups each check one against the log.
    expect(line.eventsRead).toBe(1 + 3);
    expect(await behind.snapshot()).toEqual(await study.snapshot());
    expect(idle.line.eventsRead).toBeLessThan(2010);
    expect(await all(study.log())).toHaveLength(4831);
  });

  test.each([
    ['{"format":3,"type":"dreamt"}', /format 3.*Upgrade/],
    ['{"format":1,"type":"retired","at":0,"alternative":3}', /Event 2 .* damaged/],
    ["{", /not JSON/],
  ])("an event %s is refused, and nothing is written after it", async (body, message) => {
    const { study, storage } = await create();
    await storage.write(site.name, (log) => log.append([{ body }]));
    await expect(study.ask()).rejects.toThrow(message);
    expect(await codeOf(open())).toBe("invalid-store");
    expect(await storage.reader(site.name).read(0, 10)).toHaveLength(2);
  });

  test("a newer snapshot is refused", async () => {
    const { storage } = await create();
    await storage.write(site.name, (log) =>
      log.saveSnapshot({ position: 1, body: '{"format":3}' }),
    );
    await expect(open()).rejects.toThrow(/snapshot has format 3/);
  });

  test("names, a missing registry and a closed store give clear errors", async () => {
    const { store, storage } = await site.connect();
    expect(await codeOf(store.create(site.name, headlines({ budget: -1 })))).toBe("invalid-option");
    expect(await codeOf(store.serve(site.name))).toBe("unknown-study");
    expect(await codeOf(store.open(""))).toBe("invalid-option");
    const study = await store.create(site.name, headlines());
    expect(await codeOf(store.create(site.name, headlines()))).toBe("study-exists");
    await expect((await openStore(storage)).open(site.name)).rejects.toThrow(/createRegistry/);
    const underWay = study.ask();
    await store.close();
    expect(await codeOf(study.ask())).toBe("store-unavailable");
    expect(await (await open()).pending()).toEqual([await underWay]);
  });
});
