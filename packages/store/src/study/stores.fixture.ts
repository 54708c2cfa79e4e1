import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRegistry, OptilearnError } from "optilearn";
import { afterAll, afterEach, beforeAll, describe } from "vitest";
import { openStorage, openStore, type Storage, type Store } from "../index.js";
import { startPostgres, type TestPostgres } from "../storage/postgres.fixture.js";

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

export const codeOf = (call: Promise<unknown>) =>
  call.then(
    () => "no error",
    (error) => error.code ?? error,
  );

/** What a test can see of a real storage, and do to the line between it and its store. */
export interface Line {
  writes: number;
  eventsRead: number;
  /** "down" fails everything; the others fail a write just before or just after its commit. */
  fault?: "down" | "before-commit" | "after-commit" | undefined;
  /** Writes wait for this. */
  delay?: Promise<unknown> | undefined;
}

function tap(storage: Storage, line: Line): Storage {
  const failOn = (fault: Line["fault"]) => {
    if (line.fault === fault) throw new OptilearnError("store-unavailable", "The line is cut.");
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
        const answer = await work(log);
        failOn("before-commit");
        return answer;
      });
      failOn("after-commit");
      return result;
    },
    close: () => storage.close(),
  };
}

export interface Connection {
  readonly store: Store;
  readonly storage: Storage;
  readonly line: Line;
}

export interface Site {
  /** A study's name that no other test has. */
  readonly name: string;
  /** As another process would: it shares nothing with the others but the database. */
  connect(): Promise<Connection>;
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
      for (const { store, line } of connections.splice(0)) {
        line.fault = line.delay = undefined;
        await store.close();
      }
    });
    afterAll(async () => {
      await server?.stop();
      rmSync(folder, { recursive: true });
    });
    declare({
      get name() {
        return `study ${tests}`;
      },
      async connect() {
        const storage = await openStorage(server?.url ?? join(folder, "studies.db"));
        const line = { writes: 0, eventsRead: 0 };
        const store = await openStore(tap(storage, line), { registry });
        connections.push({ store, storage, line });
        return { store, storage, line };
      },
    });
  });
}
