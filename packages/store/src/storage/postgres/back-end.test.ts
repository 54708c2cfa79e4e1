import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { inspect } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { append, bodiesOf, eventsOf, rejectionOf } from "../checks/rule.js";
import { openStorage } from "../open-storage.js";
import { runSql, startPostgres, type TestPostgres } from "../postgres.fixture.js";
import { closedAfterTest, failure } from "../scratch.fixture.js";
import { storageOn } from "../sql-storage.js";
import { openPostgres } from "./back-end.js";
import { POSTGRES_MIGRATIONS } from "./schema.js";

let server: TestPostgres;
beforeAll(async () => void (server = await startPostgres()), 120_000);
afterAll(() => server.stop());

const open = async (url: string, patience = 60_000) =>
  closedAfterTest(storageOn(await openPostgres(url, { create: true, patience })));

async function expectUnavailable(outcome: Promise<unknown>, reason: RegExp): Promise<void> {
  const error = await rejectionOf(outcome);
  expect(error).toMatchObject(failure("store-unavailable", reason));
  const shown = inspect(error, { depth: null, showHidden: true });
  for (const password of ["hush", new URL(server.url).password]) {
    expect(shown).not.toContain(password);
  }
}

/** A way to the server that can be made to swallow all that is sent. */
async function relayTo(database: string): Promise<{ url: string; isSilent: boolean }> {
  const url = new URL(database);
  const port = Number(url.port);
  const sockets: Socket[] = [];
  const listener = createServer((client) => {
    const upstream = connect(port, "127.0.0.1");
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.push(from.on("data", (data) => relay.isSilent || to.write(data)));
      from.on("error", () => {}).on("close", () => to.destroy());
    }
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  });
  url.port = String((listener.address() as AddressInfo).port);
  const relay = { url: url.href, isSilent: false };
  return relay;
}

test("a wrong password or database is named as such, and no password is shown", async () => {
  const { host } = new URL(server.url);
  for (const url of [
    `postgres://postgres:hush@${host}/postgres`,
    `postgresql://postgres@${host}/postgres?password=hush`,
    `postgres://postgres:hush%zz%e0@${host}/postgres`,
    `postgres://postgres:hush%e0@${host}/postgres`,
  ]) {
    await expectUnavailable(openStorage(url), /user name or password|malformed/);
  }
  await expectUnavailable(openStorage(`${server.url}_absent`), /database that does not exist/);
});

test("a server with no TLS is used unless the URL requires it", async () => {
  expect(await bodiesOf((await open(`${server.url}?sslmode=prefer`)).reader("s"))).toEqual([]);
  await expectUnavailable(openStorage(`${server.url}?sslmode=require`), /does not support SSL/);
});

test("a server that says nothing is given up on, before or after connecting", async () => {
  const relay = await relayTo(await server.newDatabase());
  const storage = await open(relay.url, 1500);
  relay.isSilent = true;
  await Promise.all([
    expectUnavailable(open(relay.url, 600), /cannot be reached/),
    expectUnavailable(storage.reader("s").read(0, 1), /did not answer in time/),
  ]);
  relay.isSilent = false;
  expect(await bodiesOf(storage.reader("s"))).toEqual([]);
});

test("a crash of the server fails the write under way, and later ones work", async () => {
  const url = await server.newDatabase();
  await runSql(
    url,
    `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET synchronous_commit = off`,
  );
  const storage = await open(url);
  await Promise.all(["s", "t"].map((study) => append(storage, study, eventsOf("a"))));
  const interrupted = storage.write("s", async (log) => {
    await log.append(eventsOf("lost"));
    await server.restart(async () => {
      await expectUnavailable(storage.reader("s").read(0, 1), /cannot be reached/);
      await expectUnavailable(openStorage(url), /cannot be reached/);
    });
  });
  await expectUnavailable(interrupted, /lost its connection/);
  await append(storage, "s", eventsOf("b"));
  expect(await bodiesOf(storage.reader("s"))).toEqual(["a", "b"]);
});

test("a frozen writer loses its lock, and cannot commit when it wakes", async () => {
  const url = await server.newDatabase();
  const [other, frozen] = [await open(url), await open(url, 1500)];
  const write = frozen.write("s", async (log) => {
    await log.append(eventsOf("frozen"));
    await append(other, "s", eventsOf("other"));
  });
  await expectUnavailable(write, /lost its connection/);
  expect(await bodiesOf(frozen.reader("s"))).toEqual(["other"]);
});

test("a lock on one study does not hold up another", async () => {
  const storage = await open(await server.newDatabase());
  await storage.write("s", () => append(storage, "t", eventsOf("a")));
  expect(await bodiesOf(storage.reader("t"))).toEqual(["a"]);
});

test("the server's report of a full disk is passed on, and the write is undone", async () => {
  const url = await server.newDatabase();
  const storage = await open(url);
  await runSql(
    url,
    `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
     CREATE TRIGGER refuse BEFORE INSERT ON optilearn.snapshots EXECUTE FUNCTION refuse()`,
  );
  const write = storage.write("s", async (log) => {
    await log.append(eventsOf("a"));
    await log.saveSnapshot({ position: 1, body: "" });
  });
  await expectUnavailable(write, /disk is full/);
  await append(storage, "s", eventsOf("b"));
  expect(await bodiesOf(storage.reader("s"))).toEqual(["b"]);
});

test("another program's tables are left alone, in its schema or in ours", async () => {
  const url = await server.newDatabase();
  await runSql(url, "CREATE TABLE events (a int); CREATE SCHEMA optilearn");
  await runSql(url, "CREATE TABLE optilearn.events (a int)");
  await expect(open(url)).rejects.toMatchObject(failure("invalid-store", /another program/));
  await runSql(url, "DROP TABLE optilearn.events");
  await append(await open(url), "s", eventsOf("a"));
  expect(await runSql(url, "SELECT * FROM public.events")).toEqual([]);
});

test.each(["LATIN1", "WIN1251", "EUC_JP"])(
  "no store is made in a %s database",
  async (encoding) => {
    const url = await server.newDatabase(encoding);
    const refusal = failure("invalid-store", new RegExp(`encoding ${encoding}.*UTF8`));
    await expect(open(url)).rejects.toMatchObject(refusal);
    expect(await runSql(url, "SELECT FROM pg_namespace WHERE nspname = 'optilearn'")).toEqual([]);
  },
);

test("a SQL_ASCII database keeps any text", async () => {
  const storage = await open(await server.newDatabase("SQL_ASCII"));
  await append(storage, "日", [{ key: "é", body: "日本語 🎲" }]);
  expect(await storage.reader("日").find(["é"])).toMatchObject([{ body: "日本語 🎲" }]);
});

test("a store that is already in a LATIN1 database opens, and refuses other text for good", async () => {
  const url = await server.newDatabase("LATIN1");
  await runSql(url, `${POSTGRES_MIGRATIONS[0]} UPDATE optilearn.schema_version SET version = 1`);
  const storage = await open(url);
  await append(storage, "s", eventsOf("é"));
  await expect(append(storage, "s", eventsOf("日"))).rejects.toMatchObject(
    failure("invalid-option", /LATIN1.*restore it to a UTF8/),
  );
  expect(await bodiesOf(storage.reader("s"))).toEqual(["é"]);
});
