import type { LogReader, LogWriter } from "../storage.js";
import { append, bodiesOf, eventsOf, insistSame, linger, rejectionOf, type Rule } from "./rule.js";

const NOTHING = [[], 0, null];
const ALL = [["a"], 1, "state"];

async function writeAll(log: LogWriter): Promise<void> {
  await log.append([{ key: "key", body: "a" }]);
  await log.saveSnapshot({ position: 1, body: "state" });
}

async function viewOf(log: LogReader): Promise<unknown[]> {
  const snapshot = await log.latestSnapshot();
  return [await bodiesOf(log), (await log.find(["key"])).length, snapshot?.body ?? null];
}

export const TRANSACTION_RULES: readonly Rule[] = [
  {
    name: "a writer sees what it has written",
    remedy: "Run a writer's reads inside its transaction.",
    async verify({ storage, study }) {
      const view = await storage.write(study, (log) => writeAll(log).then(() => viewOf(log)));
      insistSame(view, ALL, "What the writer saw");
    },
  },
  {
    name: "a write that throws keeps nothing",
    remedy: "Roll back, release the lock, and reject with the error that `work` threw.",
    async verify({ storage, other, study }) {
      const thrown = new Error("The work failed.");
      const error = await rejectionOf(
        storage.write(study, (log) => writeAll(log).then(() => Promise.reject(thrown))),
      );
      if (error !== thrown) throw new Error("The write did not reject with the work's error.");
      insistSame(await viewOf(other.reader(study)), NOTHING, "What was kept");
      await other.write(study, writeAll);
      const [event] = await storage.reader(study).read(0, 1);
      insistSame(event?.position, 1, "The position of the next event");
    },
  },
  {
    name: "readers neither wait for a write nor see part of it",
    remedy: "Read committed data only, on a connection that takes no lock.",
    async verify({ storage, other, study }) {
      await storage.write(study, async (log) => {
        await writeAll(log);
        await log.read(0, 1);
        for (const each of [storage, other]) {
          insistSame(await viewOf(each.reader(study)), NOTHING, "What a reader saw meanwhile");
        }
      });
      for (const each of [storage, other]) {
        insistSame(await viewOf(each.reader(study)), ALL, "What a reader saw afterwards");
      }
    },
  },
  {
    name: "a study has one writer at a time",
    remedy: "Take a lock in the store itself, and read the head only once you hold it.",
    async verify({ storage, other, study }) {
      let writers = 0;
      const count = async (log: LogWriter): Promise<void> => {
        insistSame(++writers, 1, "The number of writers at once");
        await linger();
        await log.append(eventsOf(String(log.head)));
        writers--;
      };
      const heads = Array.from({ length: 12 }, (_, head) => String(head));
      const writes = heads.map((_, index) => (index % 2 ? storage : other).write(study, count));
      await Promise.allSettled(writes);
      await Promise.all(writes);
      insistSame(await bodiesOf(storage.reader(study)), heads, "The heads that the writers saw");
    },
  },
  {
    name: "a write outlasts its storage",
    remedy: "Resolve `write` only when the store has it, and keep nothing in memory alone.",
    async verify({ open, study }) {
      const first = await open();
      await first.write(study, writeAll);
      await first.close();
      const second = await open();
      insistSame(await viewOf(second.reader(study)), ALL, "What a new storage saw");
      await append(second, study, eventsOf("b"));
      insistSame(await bodiesOf(second.reader(study)), ["a", "b"], "The log");
    },
  },
];
