import { chmodSync, readFileSync } from "node:fs";
import { clock, createLearner, createRandom, defineBelief, definePlugin } from "optilearn";
import { OptilearnError, provide, restoreLearner } from "optilearn";
import { expect, test } from "vitest";
import { backUpStore, openStore } from "../index.js";
import { scratchFile } from "../storage/scratch.fixture.js";
import { all, codeOf, headlines, lazy, onBothStores, registry, times } from "./stores.fixture.js";

const window = { seconds: 10, outcome: 0 };
const total = (rows: { count: number }[]) => rows.reduce((sum, { count }) => sum + count, 0);
const outcomesOf = async (log: AsyncIterable<{ outcome: unknown }>) =>
  (await all(log)).map(({ outcome }) => outcome);

onBothStores((site) => {
  const services = [provide(clock, () => site.now!)];
  const create = async (changes = {}, plugins = []) => {
    site.now = 0;
    const connection = await site.connect(plugins);
    const spec = headlines({ window, ...changes });
    const study = await connection.store.create(site.name, spec, { snapshotEvery: 9 });
    return { ...connection, study, spec };
  };

  test.each([
    ["seconds and the default parts", { belief: undefined, policy: undefined }, "W"],
    ["decisions and ucb1", { window: { decisions: 6, outcome: 0 }, policy: { use: "ucb1" } }],
    ["a drifting belief", { belief: { use: "transient-normal" }, budget: 500 }],
    [
      "a policy with notes",
      { policy: { use: "epsilon-greedy", epsilon: { use: "tuned-online", values: [0.1, 0.5] } } },
    ],
  ])("a store and a learner agree, with %s", async (_, changes, week?: string) => {
    const { study, store, spec } = await create(changes);
    const other = (await site.connect()).store;
    const learner = createLearner({ ...spec, history: false }, { services });
    const random = createRandom(1);
    const ids = [];
    for (let step = 0; step < 90; step++) {
      site.now += random.integer(1500);
      const copy = step % 3 ? study : await other.open(site.name, { snapshotEvery: 9 });
      const [id, outcome] = [ids.at(-1 - random.integer(8)) ?? "99", [1, 1, 0][random.integer(3)]];
      const period = week && week + Math.floor(step / 40);
      const call = [
        (either) => either.ask({ period }),
        (either) => either.askBatch(3, { period }),
        (either) => either.tell(id, outcome),
        (either) => either.tell(id, outcome),
        (either) => either.observe("a", outcome, { period }),
        (either) => either.explain(),
        (either) => either.recommend({ draws: 10 }),
        (either) => either.pending(),
        async (either) => learner.pending().some((open) => open.id === id) && either.abandon(id),
      ][random.integer(9)];
      const answer = (either) => (async () => call(either))().catch(({ code }) => code);
      const found = await answer(copy);
      expect(found).toEqual(await answer(learner));
      ids.push(...[found].flat().flatMap((decision) => decision?.id ?? []));
    }
    for (const either of [study, learner]) await either.tell((await either.ask()).id, 1);
    // A store writes nothing for a late outcome, and so has no count of them.
    const expected = () => {
      const snapshot = learner.snapshot();
      return { ...snapshot, tallies: { ...snapshot.tallies, late: 0 } };
    };
    expect(await (await store.open(site.name)).snapshot()).toEqual(expected());
    await study.closeWindows();
    learner.closeWindows();
    expect(await study.snapshot()).toEqual(expected());
  });

  test.each([
    [window, 0],
    [window, 1000],
    [{ decisions: 5, outcome: 0 }, 2],
  ])("served with %j and maxPending %i, it learns as a learner", async (window, maxPending) => {
    const { store, spec } = await create({ window, belief: { use: "transient-normal" } });
    const other = (await site.connect()).store;
    const servers = await times(2, (k) =>
      [store, other][k].serve(site.name, { ...lazy, maxPending }),
    );
    const learner = createLearner(spec, { services });
    const random = createRandom(2);
    const pairs = [];
    for (let step = 0; step < 40; step++) {
      site.now += 2000;
      const { id, alternative } = await servers[step % 2].ask();
      await servers[step % 2].flush();
      pairs.push([id, learner.ask({ among: [alternative] }).id]);
      const [served, own] = pairs.at(-1 - random.integer(8)) ?? pairs[0];
      await servers[random.integer(2)].tell(served, 1);
      learner.tell(own, 1);
      expect(await servers[0].estimate(alternative)).toEqual(learner.estimate(alternative));
    }
    expect(await servers[1].pending()).toHaveLength(learner.pending().length);
  });

  test.each(["open", "serve"])("after %s, the first click in time counts, once", async (how) => {
    const { store, study } = await create();
    const decider = await store[how](site.name);
    const [clicked, late, dropped, silent] = await decider.askBatch(4, { among: ["a"] });
    site.now = 9999;
    await decider.tell(clicked.id, 1);
    await decider.abandon(dropped.id);
    await decider.close();
    const codes = [
      study.tell(clicked.id, 0),
      study.tell(dropped.id, 1),
      study.tell(late.id, 7),
      study.tell("77", 1),
      study.abandon(clicked.id),
    ].map(codeOf);
    expect(await Promise.all(codes)).toEqual([
      ...["no error", "no error", "invalid-outcome", "unknown-decision", "closed-decision"],
    ]);
    expect([await study.expire(0), await study.pending()]).toEqual([[], [late, silent]]);
    expect(await study.recommend()).toMatchObject({
      count: 0,
      warnings: [{ code: "open-windows", message: expect.stringMatching(/^3 decisions/) }],
    });
    expect([await all(study.log()), await store.countUnanswered(site.name)]).toEqual([[], 3]);

    site.now = 10_000;
    await study.tell(late.id, 1);
    expect(await codeOf(study.tell(late.id, { successes: 2, trials: 1 }))).toBe("invalid-outcome");
    expect(await codeOf(study.abandon(silent.id))).toBe("closed-decision");
    expect(await study.estimate("a")).toMatchObject({ count: 3, mean: 2 / 5 });
    expect(await outcomesOf(study.log())).toEqual([1, 0, 0]);
  });

  test("a click is judged by when it was told, and not by when it is written", async () => {
    const { study, line } = await create();
    const { id } = await study.ask();
    line.delay = new Promise(setImmediate).then(() => (site.now = 20_000));
    await study.tell(id, 1);
    expect(await outcomesOf(study.log())).toEqual([1]);
  });

  test.each([
    ["serve", 5],
    ["open", 10_000],
  ])("after %s, rivals close any number of windows once each", async (how, mostPending) => {
    const { store, storage, line } = await create();
    const options = how === "serve" ? { maxPending: mostPending } : {};
    const decider = await store[how](site.name, { ...options, snapshotEvery: 1 });
    const decisions = await decider.askBatch(mostPending + 4500, { among: ["a"] });
    const clicked = decisions.filter((_, k) => k % 100 === 0);
    await Promise.all(clicked.map(({ id }) => decider.tell(id, 1)));
    const saved = JSON.parse((await storage.reader(site.name).latestSnapshot()).body);
    expect(saved.pending).toHaveLength(mostPending);
    expect(await decider.pending()).toHaveLength(decisions.length - clicked.length);
    const rival = await (await site.connect()).store.open(site.name);
    [site.now, line.largestWrite] = [10_000, 0];
    const [count, mean] = [decisions.length, (clicked.length + 1) / (decisions.length + 2)];
    for (const found of await Promise.all([decider.estimate("a"), rival.estimate("a")])) {
      expect(found).toMatchObject({ count, mean: expect.closeTo(mean, 12) });
    }
    expect(line.largestWrite).toBeLessThan(4100);
    expect(await rival.closeWindows()).toBe(0);
  });

  test.each(["open", "serve"])(
    "after %s, an ask sees the windows that closed while it was idle",
    async (how) => {
      const { store, study } = await create({ policy: { use: "greedy" } });
      const decider = await store[how](site.name, how === "serve" ? { staleness: 0 } : {});
      for (const { id } of await study.askBatch(20, { among: ["c"] })) await study.tell(id, 1);
      site.now = 10_000;
      expect(await decider.ask()).toMatchObject({ alternative: "c", propensity: 1 });
    },
  );

  test("a read with nothing due takes no lock", async () => {
    const { study, line } = await create();
    for (site.now of [0, 5000]) await study.ask();
    site.now = 10_000;
    expect(total(await study.explain())).toBe(1);
    line.writes = 0;
    expect([total(await study.explain()), line.writes]).toEqual([1, 0]);
  });

  test("a store that cannot be written to, and a backup, show due windows closed", async () => {
    const { store, study, line } = await create();
    const server = await store.serve(site.name, { maxPending: 1 });
    for (site.now of [0, 5000]) await server.tell((await server.askBatch(3))[1].id, 1);
    const file = scratchFile();
    await backUpStore(site.location, file, { name: site.name });
    const bytes = readFileSync(file);
    site.now = 12_000;
    const look = async (copy) => [
      await copy.explain(),
      await copy.pending(),
      await copy.snapshot(),
      await all(copy.log()),
    ];
    line.fault = "before-commit";
    const seen = [await look(study)];
    line.fault = undefined;
    for (const mode of [0o644, 0o444]) {
      chmodSync(file, mode);
      const backup = await openStore(file, { registry, services, create: false });
      seen.push(await look(await backup.open(site.name)));
      await backup.close();
    }
    expect(readFileSync(file).equals(bytes)).toBe(true);
    const bare = await openStore((await site.connect()).storage, { services });
    expect(await outcomesOf(bare.log(site.name))).toEqual([0, 1, 0]);
    expect(await bare.countUnanswered(site.name)).toBe(3);

    const written = await look(await store.open(site.name));
    expect(seen).toEqual([written, written, written]);
    const copy = restoreLearner(written[2], { services });
    site.now = 15_000;
    expect(copy.explain()).toEqual(await study.explain());
    expect(total(copy.explain())).toBe(6);
  });

  test("a swap keeps held outcomes, and is refused if the new belief would refuse one", async () => {
    const { store, study } = await create({ belief: undefined });
    const server = await store.serve(site.name, { maxPending: 0 });
    const [first] = await server.askBatch(2, { among: ["a"] });
    const codes = [server.tell(first.id, 2.5), server.swap({ belief: { use: "beta-bernoulli" } })];
    expect(await Promise.all(codes.map(codeOf))).toEqual(["no error", "invalid-outcome"]);
    await study.swap({ belief: { use: "sample-mean" } });
    expect(await study.closeWindows()).toBe(2);
    expect(await study.estimate("a")).toMatchObject({ count: 2, mean: 1.25 });
  });

  test("a belief that is full leaves windows open, and the study can be read and swapped", async () => {
    const holdingTwo = (_, { alternatives }) => {
      let seen = 0;
      const belief = {
        means: new Float64Array(alternatives.size),
        observe() {
          if (seen === 2) throw new OptilearnError("limit-exceeded", "It is full.");
          seen++;
        },
        fork: () => belief,
        save: () => seen,
        load: (saved) => (seen = saved),
      };
      return belief;
    };
    const small = defineBelief({
      id: "small",
      summary: "Holds two.",
      options: {},
      offers: [],
      create: holdingTwo,
    });
    const plugins = [definePlugin({ name: "small", apiVersion: 1, parts: [small] })];
    const { study } = await create(
      { belief: { use: "small" }, policy: { use: "random" } },
      plugins,
    );
    await study.tell((await study.askBatch(4))[3].id, 1);
    site.now = 10_000;
    expect(await study.pending()).toHaveLength(1);
    await expect(study.ask()).rejects.toThrow(/outcome 0 of decision "3": It is full.*swap/);
    await study.swap({ belief: { use: "beta-bernoulli" } });
    await study.ask();
    expect(await outcomesOf(study.log())).toEqual([0, 0, 0, 1]);
  });
});
