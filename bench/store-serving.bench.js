import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { createRegistry } from "../packages/optilearn/dist/index.js";
import { openStorage, openStore } from "../packages/store/dist/index.js";
import { onBothStores, quantile, study, timeAsync } from "./store/databases.js";
import { report } from "./timing.js";

const registry = createRegistry();
const decisions = 30_000;
const clients = 1000;
const rounds = 5;
const steadyRate = 5000;

/** Keeps the rows of each commit, for the baselines to insert again. */
function recording(storage, groups) {
  const write = (name, work) =>
    storage.write(name, (log) =>
      work({
        head: log.head,
        read: (after, limit) => log.read(after, limit),
        find: (keys) => log.find(keys),
        latestSnapshot: () => log.latestSnapshot(),
        saveSnapshot: (snapshot) => log.saveSnapshot(snapshot),
        append(events) {
          groups.push({ head: log.head, events });
          return log.append(events);
        },
      }),
    );
  return { write, reader: (name) => storage.reader(name), close: () => storage.close() };
}

/** Each client asks as fast as it can, and waits for the outcomes that it tells to be durable. */
async function saturate(server, tellEvery) {
  let asked = 0;
  const client = async () => {
    while (asked < decisions) {
      const k = asked++;
      const { id } = await server.ask();
      await (k % tellEvery === 0 ? server.tell(id, k % 7 === 0 ? 1 : 0) : nextTurn());
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  await server.flush();
}

/** Latencies run from when a request was due, so that a stalled event loop counts in them. */
async function steady(server, seconds) {
  const [asks, tells, requests] = [[], [], []];
  const start = performance.now();
  const request = async (k, due) => {
    const { id } = await server.ask();
    asks.push(performance.now() - due);
    if (k % 10 === 0) tells.push(await timeAsync(() => server.tell(id, k % 7 === 0 ? 1 : 0)));
  };
  for (let k = 0; k < seconds * steadyRate; k++) {
    const due = start + (1000 * k) / steadyRate;
    while (performance.now() < due) await sleep(1);
    requests.push(request(k, due));
  }
  await Promise.all(requests);
  return { asks, tells };
}

await onBothStores(async ({ kind, location, connectBare }) => {
  const groups = [];
  const store = await openStore(recording(await openStorage(location), groups), { registry });
  const bare = await connectBare();
  const rateOf = async (name, commits) => {
    const ms = await timeAsync(async () => {
      for (const rows of commits) await bare.insert(name, rows);
    });
    return (1000 * commits.flat().length) / ms;
  };

  for (const tellEvery of [10, 1]) {
    const runs = [];
    for (let round = 0; round <= rounds; round++) {
      const name = `told 1 in ${tellEvery}, round ${round}`;
      await (await store.create(name, study)).close();
      const server = await store.serve(name);
      groups.length = 0;
      const ms = await timeAsync(() => saturate(server, tellEvery));
      const commits = groups.map(({ head, events }) =>
        events.map(({ key = null, body }, k) => [head + k + 1, key, body]),
      );
      const rows = commits.flat();
      const singles = rows.slice(0, 500).map((row) => [row]);
      runs.push({
        served: (1000 * rows.length) / ms,
        grouped: await rateOf(`${name}, grouped`, commits),
        single: await rateOf(`${name}, single`, singles),
        group: rows.length / commits.length,
      });
    }
    const median = (key) =>
      quantile(
        runs.slice(1).map((run) => run[key]),
        0.5,
      );
    const [measured, unit] = [median("served"), "rows/s"];
    const name = `${kind}, 1 in ${tellEvery} told`;
    report([
      { name: `${name}, against a commit a row`, measured, baseline: median("single"), unit },
      { name: `${name}, against equal groups`, measured, baseline: median("grouped"), unit },
      { name: `${name}, group`, measured: median("group"), unit: "rows" },
    ]);
  }

  const ordinary = await store.create("steady", study);
  const turns = await timeAsync(async () => {
    for (let k = 0; k < 300; k++) await ordinary.tell((await ordinary.ask()).id, k % 2);
  });
  const { asks, tells } = await steady(await store.serve("steady"), 3);
  const latencies = Object.entries({ ask: asks, tell: tells }).flatMap(([call, times]) =>
    [50, 99].map((percent) => ({
      name: `${kind}, ${steadyRate} decisions/s, p${percent} of ${call}`,
      measured: quantile(times, percent / 100),
      unit: "ms",
    })),
  );
  const turn = { name: `${kind}, ordinary ask and tell`, measured: turns / 300, unit: "ms" };
  report([...latencies, turn]);
  await bare.close();
  await store.close();
});
