import { createRegistry } from "../packages/optilearn/dist/index.js";
import { openStorage, openStore } from "../packages/store/dist/index.js";
import { onBothStores, quantile, study, timeAsync } from "./store/databases.js";
import { report } from "./timing.js";

const registry = createRegistry();
const sizes = [100_000, 1_000_000];
const rounds = 9;
/** Both logs end half-way between two snapshots. */
const tail = 500;

/** Half of the events are decisions and half their outcomes. */
async function fill(server, events) {
  for (let left = events / 2; left > 0; left -= 1000) {
    const batch = await server.askBatch(Math.min(left, 1000));
    await Promise.all(batch.map(({ id }, k) => server.tell(id, k % 7 === 0 ? 1 : 0)));
  }
}

/** The events a second that a process takes in, when it may not leap to a snapshot. */
async function followingRate(location, name, events) {
  const storage = await openStorage(location);
  const reader = (study) => {
    const log = storage.reader(study);
    return { read: (after, limit) => log.read(after, limit), latestSnapshot: async () => {} };
  };
  const store = await openStore({ reader, write() {}, close: () => storage.close() }, { registry });
  const ms = await timeAsync(() => store.open(name));
  await store.close();
  return (1000 * events) / ms;
}

await onBothStores(async ({ kind, location }) => {
  const writer = await openStore(location, { registry });
  for (const size of sizes) {
    await writer.create(String(size), study);
    const server = await writer.serve(String(size));
    await fill(server, size);
    await fill(server, tail);
  }
  await writer.close();

  const times = sizes.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [k, size] of sizes.entries()) {
      const start = performance.now();
      const store = await openStore(location, { registry });
      await store.open(String(size));
      times[k].push(performance.now() - start);
      await store.close();
    }
  }
  const [baseline, measured] = times.map((all) => quantile(all, 0.5));
  const following = await followingRate(location, String(sizes[0]), sizes[0] + tail);
  report([
    { name: `${kind}, opening 1,000,000 events against 100,000`, measured, baseline, unit: "ms" },
    { name: `${kind}, following another's events`, measured: following, unit: "events/s" },
  ]);
});
