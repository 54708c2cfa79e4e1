import { createLearner, createRandom, createRegistry, type Study } from "optilearn";
import { expect, onTestFinished, test } from "vitest";
import { openStorage } from "../storage/open-storage.js";
import { startPostgres } from "../storage/postgres.fixture.js";
import { scratchFile } from "../storage/scratch.fixture.js";
import type { LogEntry } from "../study/study-log.js";
import { openStore } from "../study/store.js";
import { Fleet } from "./fleet.fixture.js";

const OUTCOMES = 10_000;
const ROUNDS = 10;
const TIME_LIMIT = 300_000;

// Its state depends, in the last bits, on the order of the outcomes.
const definition: Study = {
  alternatives: 5,
  belief: { use: "normal-gamma" },
  policy: { use: "thompson" },
  seed: 1,
};

/** The processes race to make the store, and in each round one or two are killed at work. */
async function survive(location: string, upset?: (round: number) => Promise<void>): Promise<Fleet> {
  const random = createRandom(7);
  const fleet = new Fleet(location, definition, () => random.uniform());
  onTestFinished(() => fleet.stop());
  for (let round = 1; round <= ROUNDS; round++) {
    await fleet.until(() => fleet.isReady);
    fleet.goal = (OUTCOMES * round) / ROUNDS;
    const moment = fleet.goal - (OUTCOMES / ROUNDS) * (0.3 + 0.6 * random.uniform());
    await fleet.until(() => fleet.acknowledged.size >= moment);
    fleet.killOne();
    if (random.uniform() < 0.5) fleet.killOne();
    await upset?.(round);
  }
  await fleet.until(() => fleet.isReady && fleet.isAtRest);
  const survivors = await fleet.snapshots();
  await fleet.stop();

  expect(fleet.acknowledged.size).toBe(OUTCOMES);
  expect(fleet.counts.duplicates).toBeGreaterThan(OUTCOMES / 5);
  expect(fleet.counts.interruptedTells).toBeGreaterThan(0);
  expect(Math.min(...fleet.toldByProcess)).toBeGreaterThan(0);

  const store = await openStore(location, { registry: createRegistry(), create: false });
  const study = await store.open("study");
  const log: LogEntry[] = [];
  for await (const entry of study.log()) log.push(entry);
  const reopened = await study.snapshot();
  await store.close();

  const line = ({ id, alternative, outcome }: Omit<LogEntry, "toldAt">): string =>
    JSON.stringify([id, alternative, outcome]);
  const promised = [...fleet.acknowledged].map((id) => line(fleet.issued.get(id)!));
  expect(log.map(line).sort()).toEqual(promised.sort());

  const replay = createLearner(definition);
  for (const { alternative, outcome } of log) replay.observe(alternative, outcome);
  expect(reopened.belief).toEqual(replay.snapshot().belief);
  for (const snapshot of survivors) expect(snapshot).toEqual(reopened);
  expect(await snapshotFromEventsAlone(location)).toEqual(reopened);
  return fleet;
}

async function snapshotFromEventsAlone(location: string): Promise<unknown> {
  const storage = await openStorage(location);
  const reader = (name: string) => ({
    ...storage.reader(name),
    latestSnapshot: async () => undefined,
  });
  const store = await openStore({ ...storage, reader }, { registry: createRegistry() });
  try {
    return await (await store.open("study")).snapshot();
  } finally {
    await store.close();
  }
}

test(
  "on SQLite, killed processes lose no outcome and count none twice",
  { timeout: TIME_LIMIT },
  async () => {
    await survive(scratchFile());
  },
);

test(
  "on PostgreSQL, the same holds while the server crashes too",
  { timeout: TIME_LIMIT },
  async () => {
    const server = await startPostgres();
    onTestFinished(() => server.stop());
    const fleet = await survive(server.url, async (round) => {
      if (round % 3 === 0) await server.restart();
    });
    expect(fleet.counts.outages).toBeGreaterThan(0);
  },
);
