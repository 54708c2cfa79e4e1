import type { StoredEvent } from "../storage.js";
import { append, bodiesOf, eventsOf, insistSame, rejectionOf, type Rule } from "./rule.js";

const AWKWARD_TEXT = [
  "",
  " padded ",
  `'); DROP TABLE events; --`,
  '{"a": "\\u0000", "b": [1.0]}',
  '\\ " {a,b} $1 ? % _',
  "NULL",
  "007",
  "line\r\nbreak\t\u0001",
  "\u00e9",
  "e\u0301",
  "\ufeff日本語 🎲 \u2028\uffff",
];

const rowsOf = (events: StoredEvent[]): unknown[] =>
  events.map(({ position, key, body }) => [position, key ?? null, body]);

export const CONTENT_RULES: readonly Rule[] = [
  {
    name: "an unknown study is empty",
    remedy: "Answer for a study with no events as for any other, and give it a head of 0.",
    async verify({ storage, study }) {
      const log = storage.reader(study);
      insistSame(await log.read(0, 10), [], "Its events");
      insistSame(await log.find(["a"]), [], "The events found");
      insistSame(await log.latestSnapshot(), undefined, "Its snapshot");
      insistSame(await storage.write(study, ({ head }) => Promise.resolve(head)), 0, "Its head");
    },
  },
  {
    name: "positions count from 1 with no gaps",
    remedy: "Number each event from the study's last, not from a sequence that studies share.",
    async verify({ storage, other, study }) {
      await append(storage, study, eventsOf("a", "b"));
      const head = await other.write(study, async (log) => {
        for (const events of [eventsOf("c"), [], eventsOf("d")]) await log.append(events);
        return log.head;
      });
      insistSame(head, 2, "The head of the second write");
      const expected = ["a", "b", "c", "d"].map((body, index) => [index + 1, null, body]);
      insistSame(rowsOf(await storage.reader(study).read(0, 10)), expected, "The log");
    },
  },
  {
    name: "a long log is read in order, a page at a time",
    remedy: "Return at most `limit` events, from position `after` + 1, in numerical order.",
    async verify({ storage, study }) {
      const events = Array.from({ length: 5000 }, (_, i) => ({ key: `k${i}`, body: `${i}` }));
      await append(storage, study, events);
      const rows = events.map(({ key, body }, index) => [index + 1, key, body]);
      for (const [after, limit] of [
        [0, 6000],
        [7, 5],
        [4998, 5],
        [5000, 5],
        [3, 0],
      ] as const) {
        const page = rowsOf(await storage.reader(study).read(after, limit));
        insistSame(page, rows.slice(after, after + limit), `read(${after}, ${limit})`);
      }
      const found = await storage.reader(study).find(events.map(({ key }) => key));
      insistSame(found.length, events.length, "The number found by their keys");
    },
  },
  {
    name: "events are found by key",
    remedy: "Return each event whose key is exactly one of those given, once.",
    async verify({ storage, study }) {
      await append(
        storage,
        study,
        ["a", "A", "ab"].map((key) => ({ key, body: key })),
      );
      const log = storage.reader(study);
      insistSame(rowsOf(await log.find(["A", "z", "A"])), [[2, "A", "A"]], "The events found");
      insistSame(await log.find([]), [], "The events found with no keys");
    },
  },
  {
    name: "a key is used once",
    remedy: "Make keys unique within a study, and fail the whole write that repeats one.",
    async verify({ storage, other, study }) {
      await append(storage, study, [{ key: "taken", body: "first" }]);
      for (const keys of [
        ["free", "taken"],
        ["twice", "twice"],
      ]) {
        const events = keys.map((key) => ({ key, body: "second" }));
        const error = await rejectionOf(append(other, study, events));
        if (!error) throw new Error("A write that repeats a key succeeded.");
      }
      insistSame(await bodiesOf(storage.reader(study)), ["first"], "The log");
    },
  },
  {
    name: "studies are kept apart",
    remedy: "Scope events, keys and snapshots by the exact name of the study.",
    async verify({ storage, study }) {
      const names = ["a", "A", "a ", "%", "'\"/🎲"].map((suffix) => study + suffix);
      for (const body of names) {
        await storage.write(body, async (log) => {
          await log.append([{ key: "shared", body }]);
          await log.saveSnapshot({ position: 1, body });
        });
      }
      for (const name of names) {
        const log = storage.reader(name);
        insistSame(rowsOf(await log.read(0, 10)), [[1, "shared", name]], "A study's log");
        insistSame(rowsOf(await log.find(["shared"])), [[1, "shared", name]], "A study's key");
        insistSame((await log.latestSnapshot())?.body, name, "A study's snapshot");
      }
    },
  },
  {
    name: "text comes back as it was given, or is refused",
    remedy: "Pass text as parameters, compare it byte for byte, and refuse what you cannot keep.",
    async verify({ storage, study }) {
      const kept = [...AWKWARD_TEXT];
      await append(
        storage,
        study,
        kept.map((text) => ({ key: text, body: text })),
      );
      for (const text of ["cut\0short", "half\ud83c"]) {
        const refusal = await rejectionOf(append(storage, study, [{ key: text, body: text }]));
        if (!refusal) kept.push(text);
      }
      for (const [index, text] of kept.entries()) {
        const found = rowsOf(await storage.reader(study).find([text]));
        insistSame(found, [[index + 1, text, text]], "An event");
      }
    },
  },
  {
    name: "the latest snapshot is kept",
    remedy: "Replace a snapshot unless the stored one has a greater position.",
    async verify({ storage, other, study }) {
      await append(storage, study, eventsOf("a", "b", "c"));
      const large = "🎲'".repeat(200_000);
      const steps = [
        [2, "a", 2, "a"],
        [1, "b", 2, "a"],
        [2, "c", 2, "c"],
        [3, large, 3, large],
      ] as const;
      for (const [position, body, ...expected] of steps) {
        await storage.write(study, (log) => log.saveSnapshot({ position, body }));
        const latest = await other.reader(study).latestSnapshot();
        insistSame([latest?.position, latest?.body], expected, "The snapshot");
      }
    },
  },
];
