import { createLearner } from "optilearn";
import { expect, test } from "vitest";
import { all, codeOf, headlines, lazy, onBothStores, times } from "../study/stores.fixture.js";

onBothStores((site) => {
  const open = async (options = {}) => (await site.connect()).store.open(site.name, options);
  const create = async (options = {}, changes = {}) => {
    const connection = await site.connect();
    return {
      ...connection,
      study: await connection.store.create(site.name, headlines(changes), options),
    };
  };
  /** As restoring a dump that was made when the log had this length. */
  const restoreTo = async (length: number, tables = ["events", "snapshots"]) => {
    for (const table of tables) {
      await site.sql(
        `DELETE FROM optilearn.${table} WHERE study = '${site.name}' AND position > ${length}`,
      );
    }
  };
  const expectBeliefOfLog = async (...copies) => {
    const fresh = await open();
    const replay = createLearner(headlines());
    for (const { alternative, outcome } of await all(fresh.log()))
      replay.observe(alternative, outcome);
    for (const copy of [...copies, fresh]) {
      expect((await copy.snapshot()).belief).toEqual(replay.snapshot().belief);
    }
  };

  test.each([2, 5, 9])(
    "five events are undone and %i written: all follow the new log",
    async (count) => {
      const { study } = await create({ snapshotEvery: 1 });
      await times(5, () => study.observe("a", 1));
      const reader = await open();
      await restoreTo(1);
      const other = await open();
      await times(count, () => other.observe("a", 0));
      expect(await reader.estimate("a")).toEqual(await other.estimate("a"));
      await study.observe("b", 1);
      await expectBeliefOfLog(study, reader, other);
    },
  );

  test("a snapshot of another log is passed over", async () => {
    const { study } = await create({ snapshotEvery: 1 });
    await times(5, () => study.observe("a", 1));
    await restoreTo(1, ["events"]);
    const other = await open();
    await times(9, () => other.observe("a", 0));
    await expectBeliefOfLog();
  });

  test("a server decides from the restored log, though it is as long as the old", async () => {
    const { store, study } = await create({}, { policy: { use: "greedy" } });
    const server = await store.serve(site.name, { ...lazy, staleness: 0 });
    await study.observe("a", { successes: 900, trials: 1000 });
    const before = await server.ask();
    await restoreTo(2);
    await (await open()).observe("c", { successes: 900, trials: 1000 });
    expect([before.alternative, (await server.ask()).alternative]).toEqual(["a", "c"]);
    await server.tell(before.id, 1);
    await expectBeliefOfLog(server);
  });

  test("a server whose number is given to another takes a new one, and reports its loss", async () => {
    const { store } = await create();
    const first = await store.serve(site.name, lazy);
    const lost = await first.ask();
    await restoreTo(1);
    const second = await (await site.connect()).store.serve(site.name, { maxPending: 9 });
    const kept = await second.ask();
    await second.flush();
    expect(kept.id).toBe(lost.id);
    await expect(first.flush()).rejects.toThrow(/"2-1" was served, but .* was restored/);
    const decisions = [kept, await first.ask(), await second.ask()];
    await Promise.all([first.flush(), second.flush()]);
    expect(await second.pending()).toHaveLength(new Set(decisions.map(({ id }) => id)).size);
    expect(decisions[1].id).not.toMatch(/^2-/);
  });

  test("a reading of the log does not run on into another, nor over a gap", async () => {
    const { study } = await create();
    await times(2100, () => study.observe("a", 1));
    const entries = study.log()[Symbol.asyncIterator]();
    await entries.next();
    await restoreTo(1);
    await times(2100, () => study.observe("a", 0));
    await expect(all({ [Symbol.asyncIterator]: () => entries })).rejects.toThrow(/was replaced/);
    await site.sql(`DELETE FROM optilearn.events WHERE study = '${site.name}' AND position = 9`);
    await expect(all(study.log())).rejects.toThrow(/event 9 is missing/);
  });

  test("snapshots keep up with a log of nothing but pending decisions", async () => {
    const { study, storage } = await create({ snapshotEvery: 10 });
    for (let asked = 150; asked <= 1500; asked += 150) {
      await study.askBatch(150);
      const snapshot = await storage.reader(site.name).latestSnapshot();
      expect(snapshot?.position).toBeGreaterThanOrEqual(asked / 2);
    }
    expect(await (await open()).snapshot()).toEqual(await study.snapshot());
  });

  test("a long log with no snapshot gets one at the next write", async () => {
    const { study, storage } = await create({ snapshotEvery: 1e6 });
    await study.askBatch(1500);
    await (await open()).ask();
    expect((await storage.reader(site.name).latestSnapshot())?.position).toBe(1502);
  });

  test("what the storage will never take fails no other call", async () => {
    const { study, line, warnings } = await create({ snapshotEvery: 1 });
    line.refuses = /"alternative":"b"/;
    const codes = await Promise.all([..."abca"].map((id) => codeOf(study.observe(id, 1))));
    expect([codes, warnings]).toEqual([["no error", "invalid-option", "no error", "no error"], []]);
    line.refuses = /"evictions"/;
    await study.observe("b", 0);
    expect(warnings).toEqual([expect.stringContaining("snapshot was left out")]);
    expect(await all(study.log())).toHaveLength(4);
    await expectBeliefOfLog(study);
  });
});
