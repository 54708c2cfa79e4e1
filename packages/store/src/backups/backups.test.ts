import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { backUpStore, openStorage, openStore, restoreStore } from "../index.js";
import { closedAfterTest, scratchFile } from "../storage/scratch.fixture.js";
import { Connection } from "../storage/sqlite/connection.js";
import { all, codeOf, headlines, onBothStores, registry, times } from "../study/stores.fixture.js";

async function storeAt(file: string, ...names: string[]) {
  const store = await openStore(file, { registry });
  onTestFinished(() => store.close());
  for (const name of names) await (await store.create(name, headlines())).observe("a", 1);
  return store;
}

async function rowsOf(location: string, name: string) {
  const log = closedAfterTest(await openStorage(location, { create: false })).reader(name);
  return [await log.read(0, 1e6), await log.latestSnapshot()];
}

onBothStores((site) => {
  test("a store in use is copied whole into one file, without its lock", async () => {
    const { store, storage } = await site.connect();
    const names = [`${site.name} 日本`, site.name].sort();
    const [long] = await times(2, (k) => store.create(names[k], headlines()));
    const decisions = await long.askBatch(2100);
    await times(100, (k) => long.tell(decisions[k].id, k % 2));
    const file = scratchFile();
    let copied;
    const write = storage.write(names[0], async (log) => {
      await log.append([{ body: "not committed" }]);
      copied = await backUpStore(site.location, file);
      throw new Error("Undone.");
    });
    await expect(write).rejects.toThrow("Undone.");
    expect(copied).toEqual([
      { name: names[0], events: 2201 },
      { name: names[1], events: 1 },
    ]);
    expect(readdirSync(dirname(file))).toEqual(["store.db"]);
    for (const name of names)
      expect(await rowsOf(file, name)).toEqual(await rowsOf(site.location, name));
  });

  test("a backup that is taken amid writes has all that was acknowledged, in whole batches", async () => {
    const study = await (
      await site.connect()
    ).store.create(site.name, headlines(), { snapshotEvery: 1 });
    await study.askBatch(2100);
    let isDone = false;
    const writing = (async () => {
      while (!isDone) await study.askBatch(7);
    })();
    const file = scratchFile();
    await backUpStore(site.location, file, { name: site.name }).finally(() => (isDone = true));
    await writing;
    const pending = await (await (await storeAt(file)).open(site.name)).pending();
    expect([pending.length >= 2100, pending.length % 7]).toEqual([true, 0]);
    expect(pending).toEqual((await study.pending()).slice(0, pending.length));
  });

  test("a study moves in from a file, and goes on as it would have", async () => {
    const [laptop, file] = [scratchFile(), scratchFile()];
    const original = await (await storeAt(laptop, "left behind")).create(site.name, headlines());
    const [told, open] = await original.askBatch(2);
    await original.tell(told.id, 1);
    await original.observe("b", 1, { key: "once" });
    await backUpStore(laptop, file);
    const before = readFileSync(file);
    await restoreStore(file, site.location, { name: site.name });
    expect([readFileSync(file).equals(before), readdirSync(dirname(file))]).toEqual([
      true,
      ["store.db"],
    ]);
    const { store } = await site.connect();
    const moved = await store.open(site.name);
    for (const copy of [original, moved]) {
      await Promise.all([
        copy.tell(told.id, 1),
        copy.tell(open.id, 0),
        copy.observe("b", 1, { key: "once" }),
      ]);
      await copy.ask();
    }
    expect(await moved.snapshot()).toEqual(await original.snapshot());
    expect(await codeOf(store.open("left behind"))).toBe("unknown-study");
  });

  test("a restore that meets a name in use, or a damaged log, adds nothing", async () => {
    const [file, names] = [scratchFile(), [`${site.name} a`, `${site.name} b`]];
    await storeAt(file, ...names);
    const { store } = await site.connect();
    await store.create(names[1], headlines());
    expect(await codeOf(restoreStore(file, site.location))).toBe("study-exists");
    expect(await all(store.log(names[1]))).toEqual([]);
    await site.sql(`DELETE FROM optilearn.events WHERE study = '${names[1]}'`);
    const connection = new Connection(file);
    connection.run("DELETE FROM events WHERE study = ? AND position = 1", names[1]);
    connection.close();
    await expect(restoreStore(file, site.location)).rejects.toThrow(/event 1 is missing/);
    expect(await codeOf(store.open(names[0]))).toBe("unknown-study");
  });
});

test("a backup replaces an earlier one, and nothing else", async () => {
  const [source, live, closed, text, file] = Array.from({ length: 5 }, scratchFile);
  const store = await storeAt(source, "x");
  await storeAt(live, "y");
  await (await storeAt(closed, "z")).close();
  writeFileSync(text, "notes");
  for (const [target, reason] of [
    [source, /the store itself/],
    [`${source}-wal`, /its own files/],
    [live, /is open/],
    [closed, /only a backup/],
    [text, /only a backup/],
    [dirname(file), /only a backup/],
    [join(file, "absent", "a.db"), /Cannot write the backup/],
    ["postgres://127.0.0.1/a", /is a URL/],
  ] as const) {
    await expect(backUpStore(source, target)).rejects.toThrow(reason);
  }
  expect([readFileSync(text, "utf8"), (await rowsOf(closed, "z"))[0]]).toMatchObject([
    "notes",
    { length: 2 },
  ]);

  await backUpStore(source, file);
  const inspector = await storeAt(file);
  expect(await all(inspector.log("x"))).toHaveLength(1);
  await inspector.close();
  chmodSync(file, 0o600);
  const { mode } = statSync(file);
  expect(await codeOf(backUpStore(source, file, { name: "absent" }))).toBe("unknown-study");
  expect(await codeOf(backUpStore(scratchFile(), file))).toBe("invalid-store");
  await store.create("later", headlines());
  await backUpStore(source, file);
  expect([statSync(file).mode, readdirSync(dirname(file))]).toEqual([mode, ["store.db"]]);
  expect(await restoreStore(file, scratchFile())).toMatchObject([{ name: "later" }, { name: "x" }]);
  await (await storeAt(file, "only here")).close();
  await expect(backUpStore(source, file)).rejects.toThrow(/has not been written to/);
});
