import { setTimeout as sleep } from "node:timers/promises";
import { createLearner } from "optilearn";
import { expect, test } from "vitest";
import { all, codeOf, headlines, lazy, onBothStores, times } from "../study/stores.fixture.js";

onBothStores((site) => {
  const create = async (changes = {}) =>
    (await site.connect()).store.create(site.name, headlines(changes));
  const serve = async (options = {}) => {
    const connection = await site.connect();
    return { ...connection, server: await connection.store.serve(site.name, options) };
  };

  test("asking takes no lock, and its records are written in one group", async () => {
    const study = await create();
    const { server, line } = await serve(lazy);
    const { storage } = await site.connect();
    const decisions = await storage.write(site.name, () => times(50, () => server.ask()));
    expect(await study.pending()).toEqual([]);
    line.writes = 0;
    await server.close();
    expect(line.writes).toBe(1);
    expect(await study.pending()).toEqual(decisions);
  });

  test("servers share neither ids nor draws, and the belief is a replay of the log", async () => {
    const study = await create({ policy: { use: "random" } });
    const servers = [(await serve()).server, (await serve()).server];
    const runs = await times(2, (k) => times(60, () => servers[k].ask()));
    expect(runs[0].map((d) => d.alternative)).not.toEqual(runs[1].map((d) => d.alternative));
    const ids = runs.flat().map(({ id }) => id);
    expect(new Set(ids).size).toBe(120);
    for (const id of ids) expect(id).toMatch(/^\d+-\d+$/);
    const tellers = [...servers, study];
    await times(360, (k) => tellers[k % 3].tell(ids[Math.floor(k / 3)], Math.floor(k / 3) % 2));
    const log = await all(study.log());
    expect(log.map(({ id }) => id).sort()).toEqual(ids.sort());
    const replay = createLearner(headlines());
    for (const { alternative, outcome } of log) replay.observe(alternative, outcome);
    for (const teller of tellers) expect(await teller.estimate("a")).toEqual(replay.estimate("a"));
  });

  test("a tell waits for a record that is not yet written, but not for ever", async () => {
    const study = await create();
    const { server } = await serve(lazy);
    const { id, alternative } = await server.ask();
    const hasty = await (await site.connect()).store.open(site.name, { patience: 10 });
    expect(await codeOf(hasty.tell(id, 1))).toBe("unknown-decision");
    const telling = study.tell(id, 1);
    await sleep(30);
    await server.flush();
    await telling;
    expect((await server.estimate(alternative)).count).toBe(1);
  });

  test("a decision reflects all that is older than the bound, or fails", async () => {
    const study = await create({ policy: { use: "greedy" } });
    const { server, line } = await serve({ staleness: 20 });
    await server.ask();
    await study.observe("c", { successes: 900, trials: 1000 });
    await sleep(25);
    expect((await server.ask()).alternative).toBe("c");
    line.fault = "down";
    await sleep(25);
    expect(await codeOf(server.ask())).toBe("store-unavailable");
    line.fault = undefined;
    await study.retire("c");
    expect((await server.ask()).alternative).not.toBe("c");
  });

  test("a server sees its own changes of alternatives at once", async () => {
    await create();
    const { server } = await serve(lazy);
    await server.ask();
    await server.add("d");
    expect((await server.ask({ among: ["d"] })).alternative).toBe("d");
  });

  test("a slow store holds up asking once too much is unwritten", async () => {
    const study = await create();
    const { server, line } = await serve({ ...lazy, maxUnwritten: 10 });
    let resume;
    line.delay = new Promise((resolve) => (resume = resolve));
    let served = 0;
    const asking = times(35, () => server.ask().then(() => served++));
    await sleep(30);
    expect(served).toBe(10);
    resume();
    await asking;
    await server.flush();
    expect(await study.pending()).toHaveLength(35);
  });

  test.each(["down", "before-commit", "after-commit"] as const)(
    "decisions outlast a write that fails (%s), and are recorded once",
    async (fault) => {
      const study = await create({ budget: 100 });
      const { server, line } = await serve(lazy);
      const [first] = await server.askBatch(5);
      line.fault = fault;
      expect(await codeOf(server.tell(first.id, 1))).toBe("store-unavailable");
      await server.ask();
      line.fault = undefined;
      await server.tell(first.id, 1);
      expect([await study.remaining(), (await study.pending()).length]).toEqual([94, 5]);
    },
  );

  test("unanswered decisions take bounded memory, stay spent, and can still be told", async () => {
    const study = await create({ budget: 1000 });
    const { server, storage } = await serve({ maxPending: 10, snapshotEvery: 100 });
    const decisions = await times(1000, () => server.ask());
    expect(await codeOf(server.ask())).toBe("budget-spent");
    expect(await server.pending()).toEqual(decisions.slice(-10));
    expect((await storage.reader(site.name).latestSnapshot()).body.length).toBeLessThan(2000);
    await study.tell(decisions[0].id, 1);
    await study.abandon(decisions[1].id);
    expect([(await all(study.log())).length, await study.remaining()]).toEqual([1, 1]);
  });

  test("served decisions expire", async () => {
    await create();
    const { server } = await serve({ expireAfter: 1 });
    await server.ask();
    await server.flush();
    await sleep(5);
    const second = await server.ask();
    expect(await server.pending()).toEqual([second]);
  });

  test("a policy's memory moves on with served decisions", async () => {
    const study = await create({ policy: { use: "successive-rejects" }, budget: 30 });
    const { server } = await serve({ staleness: 0 });
    for (let k = 0; k < 30 && !(await server.shouldStop()).stop; k++) {
      const { id, alternative } = await server.ask();
      await server.tell(id, alternative === "b" ? 1 : 0);
    }
    expect((await study.snapshot()).policy).toMatchObject({ state: { budget: 30 } });
    expect((await study.recommend()).alternative).toBe("b");
  });

  test("servers search a space together", async () => {
    const alternatives = { use: "box", parameters: { x: { min: 0, max: 1 } }, candidates: 8 };
    const study = await create({ alternatives, belief: { use: "gaussian-process" } });
    const servers = [(await serve()).server, (await serve()).server];
    const decisions = await times(8, (k) => servers[k % 2].ask());
    for (const { id, features } of decisions) await study.tell(id, features["x"]);
    const log = await all(study.log());
    expect(log.map(({ features }) => features)).toEqual(decisions.map(({ features }) => features));
    for (const server of servers) expect(await server.snapshot()).toEqual(await study.snapshot());
  });
});
