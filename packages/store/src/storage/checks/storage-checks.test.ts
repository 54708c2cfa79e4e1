import { expect, test } from "vitest";
import { openStorage } from "../open-storage.js";
import { scratchFile } from "../scratch.fixture.js";
import type { LogReader, LogWriter, Storage } from "../storage.js";
import { storageChecks } from "./storage-checks.js";

type Fault = (sound: Storage) => Partial<Storage>;

const inWriter =
  (change: (log: LogWriter) => Partial<LogWriter>): Fault =>
  (sound) => ({
    write: (study, work) => sound.write(study, (log) => work({ ...log, ...change(log) })),
  });

const inReader =
  (change: (log: LogReader) => Partial<LogReader>): Fault =>
  (sound) => ({ reader: (study) => ({ ...sound.reader(study), ...change(sound.reader(study)) }) });

const FAULTS: Record<string, Fault> = {
  "an unknown study is empty": inWriter((log) => ({ head: log.head || -1 })),
  "positions count from 1 with no gaps": inReader((log) => ({
    read: async (after, limit) =>
      (await log.read(after, limit)).map((event) => ({ ...event, position: event.position - 1 })),
  })),
  "a long log is read in order, a page at a time": inReader((log) => ({
    read: (after) => log.read(after, Infinity),
  })),
  "events are found by key": inReader((log) => ({
    find: (keys) => log.find(keys.map((key) => key.toLowerCase())),
  })),
  "a key is used once": inWriter((log) => ({
    append: (events) => log.append(events.map(({ body }) => ({ body }))),
  })),
  "studies are kept apart": (sound) => ({ reader: (study) => sound.reader(study.trim()) }),
  "text comes back as it was given, or is refused": inWriter((log) => ({
    append: (events) =>
      log.append(events.map(({ key, body }) => ({ key, body: body.normalize() }))),
  })),
  "the latest snapshot is kept": inWriter((log) => ({
    saveSnapshot: async (snapshot) =>
      (await log.latestSnapshot()) ? undefined : log.saveSnapshot(snapshot),
  })),
  "a writer sees what it has written": (sound) => ({
    write: (study, work) => sound.write(study, (log) => work({ ...log, ...sound.reader(study) })),
  }),
  "a write that throws keeps nothing": (sound) => ({
    write: async (study, work) =>
      (await sound.write(study, (log) => Promise.allSettled([work(log)]))).map((result) =>
        result.status === "fulfilled" ? result.value : Promise.reject(result.reason),
      )[0]!,
  }),
  "readers neither wait for a write nor see part of it": (sound) => {
    let writer: LogReader | undefined;
    return {
      reader: (study) => writer ?? sound.reader(study),
      write: (study, work) =>
        sound.write(study, (log) => work((writer = log)).finally(() => (writer = undefined))),
    };
  },
  "a study has one writer at a time": (sound) => ({
    write: (study, work) =>
      work({
        ...sound.reader(study),
        head: 0,
        append: (events) => sound.write(study, (log) => log.append(events)),
        saveSnapshot: (snapshot) => sound.write(study, (log) => log.saveSnapshot(snapshot)),
      }),
  }),
  "a write outlasts its storage": (sound) => {
    const own = String(Math.random());
    return {
      reader: (study) => sound.reader(study + own),
      write: (study, work) => sound.write(study + own, work),
    };
  },
};

const NAMES = storageChecks(() => openStorage("")).map(({ name }) => name);

test.each(NAMES)("a storage that is broken fails: %s", async (name) => {
  const file = scratchFile();
  const checks = storageChecks(async () => {
    const sound = await openStorage(file);
    return { ...sound, ...FAULTS[name]!(sound) };
  });
  expect(await checks.find((check) => check.name === name)!.run()).toEqual({
    status: "failed",
    message: expect.stringMatching(/: expected .*, found |succeeded/s),
  });
});

test("a storage that hangs or cannot open fails, and says why", async () => {
  const [hung] = storageChecks(() => new Promise(() => {}), { timeout: 10 });
  expect((await hung!.run()).message).toMatch(/still waiting after 10 ms/);
  const [unopened] = storageChecks(() => openStorage(""));
  expect((await unopened!.run()).message).toMatch(/needs a file name/);
});
