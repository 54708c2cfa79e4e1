import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { clock, createRegistry, logger, OptilearnError, type Plugin, provide } from "optilearn";
import { afterAll, afterEach, beforeAll, describe } from "vitest";
import { openStorage, openStore, type Storage, type Store } from "../index.js";
import { runSql, startPostgres, type TestPostgres } from "../storage/postgres.fixture.js";
import { Connection as SqliteConnection } from "../storage/sqlite/connection.js";

export const registry = createRegistry();

export const headlines = (changes = {}) => ({
  alternatives: ["a", "b", "c"],
  belief: { use: "beta-bernoulli" },
  policy: { use: "thompson" },
  objective: "cumulative" as const,
  seed: 1,
  ...changes,
});

export async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

export const times = <Item>(length: number, make: (k: number) => Promise<Item>) =>
  Promise.all(Array.from({ length }, (_, k) => make(k)));

/** A server that neither reads nor writes until it must. */
export const lazy = { staleness: 3_600_000, flushEvery: 3_600_000 };

export const codeOf = (call: Promise<unknown>) =>
  call.then(
    () => "no error",
    (error) => error.code ?? error,
  );

/** What a test can see of a real storage, and do to the line between it and its store. */
export interface Line {
  writes: number;
  eventsRead: number;
  isClosed?: boolean;
  /** "down" fails everything; the others fail a write just before or just after its commit. */
  fault?: "down" | "before-commit" | "after-commit" | undefined;
  /** Writes wait for this. */
  delay?: Promise<unknown> | undefined;
  /** The most events that one write has appended. */
  largestWrite: number;
  /** A write with an event or a snapshot that matches is refused for good. */
  refuses?: RegExp | undefined;
}

function tap(storage: Storage, line: Line): Storage {
  const failOn = (fault: Line["fault"]) => {
    if (line.fault === fault) throw new OptilearnError("store-unavailable", "The line is cut.");
  };
  const checkBody = ({ body }: { body: string }) => {
    if (line.refuses?.test(body)) throw new OptilearnError("invalid-option", "It will not fit.");
  };
  return {
    reader(study) {
      const log = storage.reader(study);
      return {
        find: (keys) => log.find(keys),
        latestSnapshot: () => log.latestSnapshot(),
        async read(after, limit) {
          failOn("down");
          const events = await log.read(after, limit);
          line.eventsRead += events.length;
          return events;
        },
      };
    },
    async write(study, work) {
      line.writes++;
      await line.delay;
      failOn("down");
      const result = await storage.write(study, async (log) => {
        const answer = await work({
          ...log,
          async read(after, limit) {
            const events = await log.read(after, limit);
            line.eventsRead += events.length;
            return events;
          },
          append(events) {
            line.largestWrite = Math.max(line.largestWrite, events.length);
            events.forEach(checkBody);
            return log.append(events);
          },
          saveSnapshot: (snapshot) => (checkBody(snapshot), log.saveSnapshot(snapshot)),
        });
        failOn("before-commit");
        return answer;
      });
      failOn("after-commit");
      return result;
    },
    close: () => ((line.isClosed = true), storage.close()),
  };
}

export interface Connection {
  readonly store: Store;
  readonly storage: Storage;
  readonly line: Line;
  readonly warnings: string[];
}

export interface Site {
  /** A study's name that no other test has. */
  readonly name: string;
  readonly location: string;
  /** What the clock of every connection reads, if it is set. Each test begins without it. */
  now?: number | undefined;
  /** Runs SQL as an administrator would. Tables are named as `optilearn.events`. */
  sql(text: string): Promise<void>;
  /** As another process would: it shares nothing with the others but the database. */
  connect(plugins?: Plugin[]): Promise<Connection>;
}

/** Declares the same tests for a SQLite file and for a PostgreSQL server. */
export function onBothStores(declare: (site: Site) => void): void {
  describe.each(["SQLite", "PostgreSQL"])("on %s", (kind) => {
    let folder: string;
    let server: TestPostgres | undefined;
    const connections: Connection[] = [];
    let tests = 0;
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "optilearn-study-"));
      if (kind === "PostgreSQL") server = await startPostgres();
    }, 60_000);
    afterEach(async () => {
      tests++;
      site.now = undefined;
      for (const { store, line } of connections.splice(0)) {
        line.fault = line.delay = line.refuses = undefined;
        // Closing again would repeat a failure that the test has seen.
        if (!line.isClosed) await store.close();
      }
    });
    afterAll(async () => {
      await server?.stop();
      rmSync(folder, { recursive: true });
    });
    const site: Site = {
      get name() {
        return `study ${tests}`;
      },
      get location() {
        return server?.url ?? join(folder, "studies.db");
      },
      async sql(text) {
        if (server) return void (await runSql(server.url, text));
        const connection = new SqliteConnection(this.location);
        connection.run(text.replaceAll("optilearn.", ""));
        connection.close();
      },
      async connect(plugins = []) {
        const storage = await openStorage(this.location);
        const line = { writes: 0, eventsRead: 0, largestWrite: 0 };
        const warnings: string[] = [];
        const services = [
          provide(logger, { warn: (message) => warnings.push(message) }),
          provide(clock, () => site.now ?? Date.now()),
        ];
        const store = await openStore(tap(storage, line), { registry, plugins, services });
        connections.push({ store, storage, line, warnings });
        return connections.at(-1)!;
      },
    };
    declare(site);
  });
}
