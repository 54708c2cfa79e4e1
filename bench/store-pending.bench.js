import { createRegistry, restoreLearner } from "../packages/optilearn/dist/index.js";
import { openStorage, openStore } from "../packages/store/dist/index.js";
import { onBothStores, quantile, study, timeAsync } from "./store/databases.js";
import { report } from "./timing.js";

const registry = createRegistry();
const pending = 100_000;

async function medianOf(rounds, work) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await timeAsync(work));
  return quantile(times, 0.5);
}

async function serveUnanswered(store, name, decisions, options) {
  await (await store.create(name, study)).close();
  const server = await store.serve(name, options);
  for (let left = decisions; left > 0; left -= 1000) await server.askBatch(1000);
  await server.flush();
  return server;
}

async function opening(location, usesSnapshot) {
  const storage = await openStorage(location);
  const reader = (name) => ({ ...storage.reader(name), latestSnapshot: async () => {} });
  const store = await openStore(usesSnapshot ? storage : { ...storage, reader }, { registry });
  const ms = await medianOf(3, async () => (await store.open("pending")).close());
  await store.close();
  return ms;
}

await onBothStores(async ({ kind, location }) => {
  const store = await openStore(location, { registry });
  const options = { maxPending: pending };
  await (await serveUnanswered(store, "pending", pending, options)).close();
  // With no staleness allowed, each decision needs a new fork.
  const server = await store.serve("pending", { ...options, staleness: 0 });
  const step = await medianOf(15, async () => server.tell((await server.ask()).id, 1));
  const copy = await medianOf(3, async () => restoreLearner(await server.snapshot()));
  await server.close();

  const sweeps = [];
  for (const size of [pending / 10, pending]) {
    const server = await serveUnanswered(store, `evicted ${size}`, size);
    sweeps.push((1000 * size) / (await timeAsync(() => server.expire(0))));
  }
  await store.close();

  const name = `${kind}, 100,000 unanswered`;
  const [measured, baseline] = [await opening(location, true), await opening(location, false)];
  report([
    {
      name: `${name}, a served step against a copy by JSON`,
      measured: step,
      baseline: copy,
      unit: "ms",
    },
    { name: `${name}, opening against no snapshot`, measured, baseline, unit: "ms" },
    {
      name: `${name}, expiring against 10,000`,
      measured: sweeps[1],
      baseline: sweeps[0],
      unit: "decisions/s",
    },
  ]);
});
