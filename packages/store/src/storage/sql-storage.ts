import { OptilearnError } from "@optilearn/core";
import { type BackEnd, eventOf, type Queries, type Transaction } from "./back-end.js";
import { unavailable } from "./failures.js";
import { Queue } from "./queue.js";
import type { LogReader, LogWriter, Storage } from "./storage.js";
import { checkText } from "./text.js";

type Attempt = <Result>(action: () => Result | Promise<Result>) => Promise<Result>;

/** The rules of a storage that hold whichever database is beneath it. */
export function storageOn(backEnd: BackEnd): Storage {
  const writers = new Queue();
  const underWay = new Set<unknown>();
  let closing: Promise<void> | undefined;
  const whileOpen: Attempt = async (action) => {
    if (closing) throw unavailable(backEnd.label, "has been closed. Open it again.");
    const call = action();
    underWay.add(call);
    try {
      return await call;
    } finally {
      underWay.delete(call);
    }
  };
  return {
    get preferReadOnly() {
      return backEnd.preferReadOnly;
    },
    reader: (study) => readerOn(backEnd.committed, study, whileOpen),
    write: (study, work) =>
      whileOpen(() => {
        checkText("study's name", study);
        return writers.run(backEnd.lockOf(study), async () =>
          transact(await backEnd.begin(study), study, work),
        );
      }),
    close: () => (closing ??= Promise.allSettled(underWay).then(() => backEnd.close())),
  };
}

function readerOn(queries: Queries, study: string, attempt: Attempt): LogReader {
  const query: Attempt = (action) =>
    attempt(() => {
      checkText("study's name", study);
      return action();
    });
  return {
    read: (after, limit) =>
      query(async () => {
        const last = Math.min(after + limit, Number.MAX_SAFE_INTEGER);
        return (await queries.between(study, after, last)).map(eventOf);
      }),
    find: (keys) =>
      query(async () => {
        if (keys.length === 0) return [];
        for (const key of keys) checkText("key", key);
        const events = (await queries.find(study, [...new Set(keys)])).map(eventOf);
        return events.sort((first, second) => first.position - second.position);
      }),
    latestSnapshot: () => query(() => queries.snapshot(study)),
  };
}

async function transact<Result>(
  transaction: Transaction,
  study: string,
  work: (log: LogWriter) => Promise<Result>,
): Promise<Result> {
  let position = transaction.head;
  // A database may roll back by itself when a statement fails. Whatever followed would then be
  // kept on its own, so nothing may follow, even if `work` catches the error.
  let failure: Error | undefined;
  let ended = false;
  const attempt: Attempt = async (action) => {
    if (ended) throw new OptilearnError("invalid-option", "A log was used after its write ended.");
    if (failure) throw failure;
    try {
      return await action();
    } catch (error) {
      failure ??= error as Error;
      throw error;
    }
  };
  try {
    const result = await work({
      ...readerOn(transaction, study, attempt),
      head: transaction.head,
      append: (events) =>
        attempt(() => {
          for (const { key, body } of events) {
            if (key !== undefined) checkText("key", key);
            checkText("body", body);
          }
          if (events.length > 0) transaction.insert(study, position, events);
          position += events.length;
        }),
      saveSnapshot: (snapshot) =>
        attempt(() => {
          checkText("body", snapshot.body);
          transaction.saveSnapshot(study, snapshot);
        }),
    });
    ended = true;
    if (failure) throw failure;
    await transaction.commit();
    return result;
  } catch (error) {
    ended = true;
    await transaction.rollBack();
    throw error;
  }
}
