import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { append, bodiesOf, eventsOf } from "./checks/rule.js";
import { storageChecks } from "./checks/storage-checks.js";
import type { BackEndOptions } from "./migrations.js";
import { openStorage } from "./open-storage.js";
import { startPostgres, type TestPostgres } from "./postgres.fixture.js";
import { openPostgres } from "./postgres/back-end.js";
import { POSTGRES_MIGRATIONS } from "./postgres/schema.js";
import { closedAfterTest, failure, scratchFile } from "./scratch.fixture.js";
import { storageOn } from "./sql-storage.js";
import { openSqlite } from "./sqlite/back-end.js";
import { SQLITE_MIGRATIONS } from "./sqlite/schema.js";

let server: TestPostgres;
beforeAll(async () => void (server = await startPostgres()), 120_000);
afterAll(() => server.stop());

describe.each([
  {
    name: "SQLite",
    place: async () => scratchFile(),
    backEnd: openSqlite,
    migrations: SQLITE_MIGRATIONS,
    events: "events",
  },
  {
    name: "PostgreSQL",
    place: () => server.newDatabase(),
    backEnd: openPostgres,
    migrations: POSTGRES_MIGRATIONS,
    events: "optilearn.events",
  },
])("$name", ({ place, backEnd, migrations, events }) => {
  const open = async (location: string, options: Partial<BackEndOptions> = {}) =>
    closedAfterTest(storageOn(await backEnd(location, { create: true, ...options })));
  const exclaim = `UPDATE ${events} SET body = body || '!'`;

  test("passes the conformance checks", async () => {
    const location = await place();
    for (const { name, run } of storageChecks(() => openStorage(location))) {
      expect.soft(await run(), name).toEqual({ status: "passed" });
    }
  });

  test("makes no store when told not to", async () => {
    const location = await place();
    const missing = failure("invalid-store", /There is no store/);
    await expect(openStorage(location, { create: false })).rejects.toMatchObject(missing);
    await expect(openStorage(location, { create: false })).rejects.toMatchObject(missing);
    await open(location);
    await open(location, { create: false });
  });

  test("migrates once when many open it together, and is then too new for older code", async () => {
    const location = await place();
    const together = (options = {}) =>
      Promise.all(Array.from({ length: 6 }, () => open(location, options)));
    await append((await together())[0]!, "s", eventsOf("a"));
    const [newer] = await together({ migrations: [...migrations, exclaim] });
    await expect(open(location)).rejects.toMatchObject(
      failure("invalid-store", /2, which is newer/),
    );
    await open(location, { migrations: [...migrations, exclaim] });
    expect(await bodiesOf(newer!.reader("s"))).toEqual(["a!"]);
  });

  test("keeps nothing of a migration that fails", async () => {
    const location = await place();
    await append(await open(location), "s", eventsOf("a"));
    const broken = [...migrations, exclaim, "DROP TABLE absent"];
    await expect(open(location, { migrations: broken })).rejects.toThrow(/absent/);
    expect(await bodiesOf((await open(location)).reader("s"))).toEqual(["a"]);
  });

  test("refuses text that it would alter, and keeps the longest that it allows", async () => {
    const storage = await open(await place());
    const refused = (outcome: Promise<unknown>, reason: RegExp) =>
      expect(outcome).rejects.toMatchObject(failure("invalid-option", reason));
    await refused(append(storage, "a\0b", []), /name that has a NUL/);
    await refused(storage.reader("a\0b").read(0, 1), /name that has a NUL/);
    await refused(storage.reader("a").find(["\ud83c"]), /key that has .* surrogate/);
    await refused(append(storage, "a", eventsOf("\0")), /body that has a NUL/);
    await refused(append(storage, "é".repeat(401), []), /more than 800 bytes/);
    await refused(append(storage, "a", [{ key: "k".repeat(1801), body: "" }]), /than 1800 bytes/);
    const noise = (length: number) => randomBytes(length).toString("base64").slice(0, length);
    await append(storage, noise(800), [{ key: noise(1800), body: "" }]);
  });

  test("fails a write that swallows a failure, and a log used after its write", async () => {
    const storage = await open(await place());
    await append(storage, "s", [{ key: "k", body: "a" }]);
    const write = storage.write("s", async (log) => {
      await log.append([{ key: "k", body: "b" }]).catch(() => {});
      await log.append(eventsOf("c")).catch(() => {});
    });
    await expect(write).rejects.toMatchObject(failure("invalid-store", /key is taken/));
    const stale = await storage.write("s", async (log) => log);
    await expect(stale.append(eventsOf("d"))).rejects.toThrow(/after its write ended/);
    expect(await bodiesOf(storage.reader("s"))).toEqual(["a"]);
  });

  test("gives up on a lock that is not released", async () => {
    const location = await place();
    const [holder, waiter] = [await open(location), await open(location, { patience: 1500 })];
    await holder.write("s", () =>
      expect(append(waiter, "s", [])).rejects.toMatchObject(failure("store-unavailable", /locked/)),
    );
    await append(waiter, "s", eventsOf("a"));
  });

  test("finishes its calls before it closes, and takes no more", async () => {
    const location = await place();
    const storage = await open(location);
    const writes = ["a", "b"].map((body) => append(storage, "s", eventsOf(body)));
    const reads = Array.from({ length: 30 }, () => storage.reader("s").read(0, 1));
    await Promise.all([storage.close(), ...writes, ...reads]);
    await expect(storage.reader("s").read(0, 1)).rejects.toThrow(/has been closed/);
    await expect(append(storage, "s", [])).rejects.toThrow(/has been closed/);
    expect(await bodiesOf((await open(location)).reader("s"))).toEqual(["a", "b"]);
  });
});
