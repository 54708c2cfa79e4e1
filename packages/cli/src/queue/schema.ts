import { runMigrations } from "./graphile.js";
import { type Queue, schema } from "./queue.js";

// Everything is JSON in text columns: jsonb would reorder keys, and refuses some strings.
const tables = `
  create table if not exists optilearn_queue.comparisons (
    id text primary key,
    needs text not null,
    experiment text not null,
    posted_at timestamptz not null default now()
  );
  create table if not exists optilearn_queue.results (
    comparison text references optilearn_queue.comparisons on delete cascade,
    number integer,
    result text not null,
    primary key (comparison, number)
  );
  create table if not exists optilearn_queue.refusals (
    id bigint generated always as identity primary key,
    comparison text not null references optilearn_queue.comparisons on delete cascade,
    message text not null
  )`;

export async function migrate(queue: Queue): Promise<void> {
  await queue.lock(schema);
  await runMigrations(queue.graphileOptions);
  await queue.query(tables);
  await queue.unlock(schema);
}
