import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, existsSync, readdirSync } from "node:fs";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { append, bodiesOf, eventsOf } from "../checks/rule.js";
import { openStorage } from "../open-storage.js";
import { ordinaryUser } from "../postgres.fixture.js";
import { closedAfterTest, failure, scratchFile, scratchFolder } from "../scratch.fixture.js";
import { storageOn } from "../sql-storage.js";
import { openSqlite } from "./back-end.js";
import { Connection } from "./connection.js";
import { SQLITE_MIGRATIONS } from "./schema.js";

const BUILT = new URL("../../../dist/index.js", import.meta.url).href;

const database = (sql: string) => (file: string) => {
  const connection = new Connection(file);
  connection.run(sql);
  connection.close();
};

test.each([
  ["text", (file: string) => writeFileSync(file, "a,b\n".repeat(500)), /not a SQLite database/],
  ["one byte", (file: string) => writeFileSync(file, "\n"), /not a SQLite database/],
  ["another's database", database("CREATE TABLE events (a)"), /another program/],
  ["another's versioned database", database("PRAGMA user_version = 1"), /another program/],
  ["a newer store", database(`${SQLITE_MIGRATIONS[0]} PRAGMA user_version = 99`), /99.* newer/],
])("refuses %s, and changes no byte", async (_, make, reason) => {
  const file = scratchFile();
  make(file);
  const before = readFileSync(file);
  await expect(openStorage(file)).rejects.toMatchObject(failure("invalid-store", reason));
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(dirname(file))).toEqual(["store.db"]);
});

test("refuses a folder, a missing folder and a missing file, and makes nothing", async () => {
  const folder = scratchFolder();
  await expect(openStorage(folder)).rejects.toThrow(/not a file/);
  await expect(openStorage(join(folder, "absent", "a.db"))).rejects.toThrow(/its folder exists/);
  await expect(openStorage(join(folder, "a.db"), { create: false })).rejects.toThrow(/no store/);
  expect(readdirSync(folder)).toEqual([]);
});

test("a closed store is whole in its one file, in WAL mode", async () => {
  const [file, copy] = [scratchFile(), scratchFile()];
  const storage = await openStorage(file);
  await append(storage, "s", eventsOf("a"));
  await storage.close();
  copyFileSync(file, copy);
  expect(readFileSync(copy)[18]).toBe(2);
  expect(await bodiesOf(closedAfterTest(await openStorage(copy)).reader("s"))).toEqual(["a"]);
});

test("a full database fails the write, keeps the rest, and takes what fits", async () => {
  const migrations = [...SQLITE_MIGRATIONS, "PRAGMA max_page_count = 20"];
  const storage = storageOn(await openSqlite(scratchFile(), { create: true, migrations }));
  await append(closedAfterTest(storage), "s", eventsOf("a"));
  await expect(append(storage, "s", eventsOf("b", "x".repeat(1e6)))).rejects.toMatchObject(
    failure("store-unavailable", /disk is full/),
  );
  await append(storage, "s", eventsOf("c"));
  expect(await bodiesOf(storage.reader("s"))).toEqual(["a", "c"]);
});

/** Runs statements on the built package in a process of their own, and gives what they print. */
function inChild(statements: string, limit = ":"): string {
  const script = `import { openStorage } from ${JSON.stringify(BUILT)}; ${statements}`;
  const node = [process.execPath, "--input-type=module", "-e", script];
  return execFileSync("sh", ["-c", `${limit}; exec "$@"`, "sh", ...node], { encoding: "utf8" });
}

const isWindows = process.platform === "win32";

test.skipIf(isWindows)("a file that the system will not let grow loses nothing", async () => {
  const file = scratchFile();
  const output = inChild(
    `const storage = await openStorage(${JSON.stringify(file)});
     let kept = 0;
     try {
       for (; kept < 1000; kept++) {
         await storage.write("s", (log) => log.append([{ body: "x".repeat(20000) }]));
       }
     } catch ({ code, message }) {
       console.log(JSON.stringify({ kept, code, message }));
     }
     await storage.close();`,
    "ulimit -f 600",
  );
  const { kept, ...error } = JSON.parse(output);
  expect(error).toEqual({ code: "store-unavailable", message: expect.stringMatching(/is full/) });
  expect(kept).toBeGreaterThan(0);
  const storage = closedAfterTest(await openStorage(file));
  await append(storage, "s", eventsOf("a"));
  expect(await bodiesOf(storage.reader("s"))).toEqual([
    ...Array(kept).fill("x".repeat(20000)),
    "a",
  ]);
});

test.skipIf(isWindows)("a read-only folder is refused, and only one driver is loaded", () => {
  const [folder, file] = [scratchFolder(), scratchFile()];
  const user = ordinaryUser();
  const output = inChild(
    `import fs from "node:fs";
     import { createRequire } from "node:module";
     const [folder, file] = ${JSON.stringify([folder, file])};
     await (await openStorage(file)).close();
     fs.copyFileSync(file, folder + "/old.db");
     fs.chmodSync(folder, 0o555);
     ${user ? `process.setuid(${user.uid});` : ""}
     for (const name of ["/new.db", "/old.db"]) {
       await openStorage(folder + name).catch((error) => console.log(error.code, error.message));
     }
     const loaded = Object.keys(createRequire(file).cache);
     console.log(["@photostructure", "pg"].filter((name) => loaded.join().includes("/" + name + "/")).join());`,
  );
  chmodSync(folder, 0o700);
  const refusal = expect.stringMatching(/^store-unavailable .*read-only/);
  expect(output.trim().split("\n")).toEqual([refusal, refusal, "@photostructure"]);
  expect(readdirSync(folder)).toEqual(["old.db"]);
});

test("a writer that never rests lets another in", async () => {
  const file = scratchFile();
  const busy = closedAfterTest(await openStorage(file));
  const other = closedAfterTest(await openStorage(file));
  let isDone = false;
  const hogging = (async () => {
    while (!isDone) await busy.write("busy", () => new Promise((done) => setTimeout(done, 5)));
  })();
  for (const body of "abc") await append(other, "s", eventsOf(body));
  isDone = true;
  await hogging;
  expect(await bodiesOf(busy.reader("s"))).toEqual([..."abc"]);
});

test("the engine is one in which a checkpoint cannot lose another's commit", () => {
  const connection = new Connection(scratchFile());
  const [[version]] = connection.run<[string]>("SELECT result(sqlite_version())");
  connection.close();
  expect(version.localeCompare("3.51.3", "en", { numeric: true })).toBeGreaterThanOrEqual(0);
});

test.skipIf(!existsSync("/proc/self/fd"))(
  "closing, or failing to open, lets go at once",
  async () => {
    const [file, foreign] = [scratchFile(), scratchFile()];
    database("CREATE TABLE events (a)")(foreign);
    const use = async () => {
      const storage = await openStorage(file);
      await append(storage, "s", eventsOf("a"));
      await expect(append(storage, "s", Array(2).fill({ key: "k", body: "" }))).rejects.toThrow();
      await bodiesOf(storage.reader("s"));
      await storage.close();
      await expect(openStorage(foreign)).rejects.toThrow(/another program/);
    };
    await use();
    const before = readdirSync("/proc/self/fd").length;
    for (let k = 0; k < 5; k++) await use();
    expect(readdirSync("/proc/self/fd").length).toBeLessThanOrEqual(before);
    expect(readdirSync(dirname(file))).toEqual(["store.db"]);
  },
);

test.skipIf(isWindows).each([
  ["deleted", (file: string) => rmSync(file)],
  ["replaced", (file: string) => (copyFileSync(file, `${file}2`), renameSync(`${file}2`, file))],
])("a file that is %s while open is neither written nor read", async (_, upset) => {
  const file = scratchFile();
  const storage = closedAfterTest(await openStorage(file));
  upset(file);
  const gone = failure("invalid-store", /moved, replaced or deleted/);
  await expect(append(storage, "s", eventsOf("a"))).rejects.toMatchObject(gone);
  await expect(bodiesOf(storage.reader("s"))).rejects.toMatchObject(gone);
});

/** As a user whom permissions bind, with a store that holds "a". Gives each value shown. */
function asOrdinaryUser(statements: string): unknown[] {
  const [folder, user] = [scratchFolder(), ordinaryUser()];
  if (user) chownSync(folder, user.uid, user.gid);
  const output = inChild(
    `import fs from "node:fs";
     await (await openStorage(${JSON.stringify(scratchFile())})).close();
     ${user ? `process.setuid(${user.uid});` : ""}
     process.chdir(${JSON.stringify(folder)});
     const show = (value) => console.log(JSON.stringify(value));
     const write = (storage, body) => storage.write("s", (log) => log.append([{ body }]));
     const read = async (storage) => (await storage.reader("s").read(0, 9)).map((e) => e.body);
     const first = await openStorage("a.db");
     await write(first, "a");
     ${statements}`,
  );
  chmodSync(folder, 0o700);
  return output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test.skipIf(isWindows)("a read-only store is read with no trace, and follows later writers", () => {
  const shown = asOrdinaryUser(
    `await first.close();
     fs.chmodSync("a.db", 0o444);
     const reader = await openStorage("a.db");
     show(await read(reader));
     show(await write(reader, "x").catch((error) => error.message));
     show(fs.readdirSync("."));
     fs.chmodSync("a.db", 0o644);
     const writer = await openStorage("a.db");
     await write(writer, "b");
     show(await read(reader));
     await writer.close();
     show(fs.readdirSync("."));`,
  );
  expect(shown).toEqual([
    ["a"],
    expect.stringMatching(/read-only/),
    ["a.db"],
    ["a", "b"],
    ["a.db"],
  ]);
});

test.skipIf(isWindows)("a copy with its write-ahead log is read in a read-only folder", () => {
  const shown = asOrdinaryUser(
    `for (const suffix of ["", "-wal"]) fs.copyFileSync("a.db" + suffix, "b.db" + suffix);
     await first.close();
     fs.chmodSync(".", 0o555);
     for (const file of ["a.db", "b.db"]) show(await read(await openStorage(file, { create: false })));`,
  );
  expect(shown).toEqual([["a"], ["a"]]);
});

test.skipIf(isWindows)(
  "side files that an earlier reader left read-only do not stop a write",
  () => {
    const shown = asOrdinaryUser(
      `fs.copyFileSync("a.db-shm", "kept");
     await first.close();
     fs.renameSync("kept", "a.db-shm");
     fs.chmodSync("a.db-shm", 0o444);
     const writer = await openStorage("a.db");
     await write(writer, "b");
     show(await read(writer));`,
    );
    expect(shown).toEqual([["a", "b"]]);
  },
);
