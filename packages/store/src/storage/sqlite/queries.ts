import { type EventRow, type Queries, studiesIn } from "../back-end.js";
import type { Value } from "./connection.js";

export type Select = <Row>(sql: string, ...values: Value[]) => Promise<Row[]>;

export function queriesOn(select: Select): Queries {
  return {
    async between(study, after, last) {
      const rows = await select<EventRow>(
        `SELECT result(position, key, body) FROM events
         WHERE study = ? AND position > ? AND position <= ?`,
        study,
        after,
        last,
      );
      return rows.sort((first, second) => first[0] - second[0]);
    },
    find: (study, keys) =>
      select<EventRow>(
        `SELECT result(position, events.key, body)
         FROM json_each(?) AS wanted CROSS JOIN events INDEXED BY events_by_key
         WHERE study = ? AND events.key = wanted.value`,
        JSON.stringify(keys),
        study,
      ),
    async snapshot(study) {
      const sql = "SELECT result(position, body) FROM snapshots WHERE study = ?";
      const [row] = await select<[number, string]>(sql, study);
      return row && { position: row[0], body: row[1] };
    },
    async lastPosition(study) {
      const sql = "SELECT result((SELECT max(position) FROM events WHERE study = ?))";
      return (await select<[number | null]>(sql, study))[0]![0] ?? 0;
    },
    async studies() {
      const sql = `${studiesIn("events")} SELECT result(name) FROM studies WHERE name IS NOT NULL`;
      return (await select<[string]>(sql)).flat();
    },
  };
}
