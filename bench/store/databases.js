import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";

const inStore = (path) => new URL(`../../packages/store/${path}`, import.meta.url);
const driver = createRequire(inStore("package.json"));

export const study = {
  alternatives: 10,
  belief: { use: "beta-bernoulli" },
  policy: { use: "thompson" },
  objective: "cumulative",
  seed: 1,
};

/** The tests' server, whose source the build leaves out. */
async function startPostgres() {
  const source = readFileSync(inStore("src/storage/postgres.fixture.ts"), "utf8");
  const compiled = inStore("node_modules/.cache/postgres.mjs");
  mkdirSync(new URL(".", compiled), { recursive: true });
  writeFileSync(compiled, ts.transpile(source, { module: "esnext", target: "es2022" }));
  return (await import(compiled)).startPostgres();
}

// A bare connection inserts rows of [position, key, body] into the store's own table, in one
// durable statement, through the driver alone.
function bareSqlite(file) {
  const database = new (driver("@photostructure/sqlite").DatabaseSync)(file);
  database.exec("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON");
  const one = database.prepare("INSERT INTO events VALUES (?, ?, ?, ?)");
  const many = database.prepare(
    "INSERT INTO events SELECT ?, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)",
  );
  return {
    insert: (name, rows) =>
      rows.length === 1 ? one.run(name, ...rows[0]) : many.run(name, JSON.stringify(rows)),
    close: () => database.close(),
  };
}

async function barePostgres(url) {
  const client = new (driver("pg").Client)(url);
  await client.connect();
  const one = { name: "one", text: "INSERT INTO optilearn.events VALUES ($1, $2, $3, $4)" };
  const many = {
    name: "many",
    text: `INSERT INTO optilearn.events SELECT $1, position::bigint, key, body FROM ROWS FROM (
             json_array_elements_text($2), json_array_elements_text($3), json_array_elements_text($4)
           ) AS added (position, key, body)`,
  };
  const columns = (rows) => [0, 1, 2].map((k) => JSON.stringify(rows.map((row) => row[k])));
  return {
    insert: (name, rows) =>
      rows.length === 1
        ? client.query({ ...one, values: [name, ...rows[0]] })
        : client.query({ ...many, values: [name, ...columns(rows)] }),
    close: () => client.end(),
  };
}

/** Runs `measure({ kind, location, connectBare })` on a new store of each kind. */
export async function onBothStores(measure) {
  const folder = mkdtempSync(join(tmpdir(), "optilearn-bench-"));
  try {
    const file = join(folder, "studies.db");
    await measure({ kind: "SQLite", location: file, connectBare: () => bareSqlite(file) });
  } finally {
    rmSync(folder, { recursive: true });
  }
  const { url, stop } = await startPostgres();
  try {
    await measure({ kind: "PostgreSQL", location: url, connectBare: () => barePostgres(url) });
  } finally {
    await stop();
  }
}

export async function timeAsync(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
