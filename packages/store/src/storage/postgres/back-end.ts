import {
  type BackEnd,
  type EventRow,
  type Queries,
  studiesIn,
  type Transaction,
} from "../back-end.js";
import { type BackEndOptions, PATIENCE } from "../migrations.js";
import { beginLocked } from "./lock.js";
import { migrate, POSTGRES_MIGRATIONS } from "./schema.js";
import { type Session, Sessions } from "./session.js";

type Select = <Row>(text: string, values: unknown[]) => Promise<Row[]>;

export async function openPostgres(
  url: string,
  { create, migrations = POSTGRES_MIGRATIONS, patience = PATIENCE }: BackEndOptions,
): Promise<BackEnd> {
  // Writers that wait for locks must not use up the connections of readers.
  const readers = new Sessions(url, patience);
  const writers = new Sessions(url, patience);
  const close = async (): Promise<void> => {
    await Promise.all([readers.close(), writers.close()]);
  };
  try {
    await readers.start((session) => migrate(session, migrations, create, patience));
  } catch (error) {
    await close();
    throw error;
  }
  return {
    label: readers.label,
    committed: queriesOn(<Row>(text: string, values: unknown[]) =>
      readers.start(async (session) => {
        const rows = await session.rows<Row>(text, values);
        session.end();
        return rows;
      }),
    ),
    lockOf: (study) => study,
    begin: (study) => writers.start((session) => begin(session, study, patience)),
    close,
  };
}

// Positions are read as float8, since the driver gives a bigint as text.
function queriesOn(select: Select): Queries {
  return {
    between: (study, after, last) =>
      select<EventRow>(
        `SELECT position::float8, key, body FROM optilearn.events
         WHERE study = $1 AND position > $2 AND position <= $3 ORDER BY events.position`,
        [study, after, last],
      ),
    // One look-up a key, even where stale statistics would make a scan of the study look cheaper.
    find: (study, keys) =>
      select<EventRow>(
        `SELECT found.* FROM unnest($2::text[]) AS wanted, LATERAL (
           SELECT position::float8, key, body FROM optilearn.events
           WHERE key = wanted AND study = $1 LIMIT 1
         ) AS found`,
        [study, keys],
      ),
    async snapshot(study) {
      const [row] = await select<[number, string]>(
        "SELECT position::float8, body FROM optilearn.snapshots WHERE study = $1",
        [study],
      );
      return row && { position: row[0], body: row[1] };
    },
    async lastPosition(study) {
      const sql = "SELECT max(position)::float8 FROM optilearn.events WHERE study = $1";
      return (await select<[number | null]>(sql, [study]))[0]![0] ?? 0;
    },
    async studies() {
      const sql = `${studiesIn("optilearn.events")} SELECT name FROM studies WHERE name IS NOT NULL`;
      return (await select<[string]>(sql, [])).flat();
    },
  };
}

/**
 * A write takes one round trip to begin, one for each read, and one to append and commit. The first
 * brings the last event, which is all that a process that is up to date reads.
 */
async function begin(session: Session, study: string, patience: number): Promise<Transaction> {
  beginLocked(session, "study", study, patience);
  const queries = queriesOn((text, values) => session.rows(text, values));
  const tail = await session.rows<EventRow>(
    `SELECT position::float8, key, body FROM optilearn.events
     WHERE study = $1 ORDER BY events.position DESC LIMIT 1`,
    [study],
  );
  const head = tail[0]?.[0] ?? 0;
  let hasInserted = false;
  return {
    ...queries,
    head,
    between: (name, after, last) =>
      name === study && !hasInserted && after === head - 1 && last >= head
        ? tail
        : queries.between(name, after, last),
    insert(study, after, events) {
      hasInserted = true;
      session.send(
        `INSERT INTO optilearn.events (study, position, key, body)
         SELECT $1, $2 + place, key, body
         FROM ROWS FROM (json_array_elements_text($3), json_array_elements_text($4))
           WITH ORDINALITY AS added (key, body, place)`,
        [
          study,
          after,
          JSON.stringify(events.map(({ key }) => key ?? null)),
          JSON.stringify(events.map(({ body }) => body)),
        ],
      );
    },
    saveSnapshot: (study, { position, body }) =>
      session.send(
        `INSERT INTO optilearn.snapshots (study, position, body) VALUES ($1, $2, $3)
         ON CONFLICT (study) DO UPDATE SET position = excluded.position, body = excluded.body
         WHERE excluded.position >= snapshots.position`,
        [study, position, body],
      ),
    commit: () => session.commit(),
    rollBack: () => session.rollBack(),
  };
}
