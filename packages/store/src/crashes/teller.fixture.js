// One process of an application, on the built packages. It does what its parent sends, and reports.
import { setTimeout as sleep } from "node:timers/promises";
import { createRegistry } from "../../../optilearn/dist/index.js";
import { openStore } from "../../dist/index.js";

const { location, definition, serves } = JSON.parse(process.env.TELLER);
process.on("disconnect", () => process.exit());

/** Waits out a server that is down. Nothing excuses a file, so a writer that starves fails. */
async function persist(action) {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (error.code !== "store-unavailable" || !location.startsWith("postgres")) throw error;
      process.send({ outage: true });
      await sleep(100);
    }
  }
}

const store = await persist(() => openStore(location, { registry: createRegistry() }));
await persist(() => store.create("study", definition)).catch((error) => {
  if (error.code !== "study-exists") throw error;
});
const study = await persist(() => store[serves ? "serve" : "open"]("study", { patience: 50 }));

async function ask() {
  const { id, alternative } = await persist(() => study.ask());
  process.send({ asked: { id, alternative } });
}

async function tell({ id, outcome }) {
  try {
    await persist(() => study.tell(id, outcome));
    process.send({ told: id });
  } catch (error) {
    if (error.code !== "unknown-decision") throw error;
    process.send({ unknown: id });
  }
}

process.on("message", async ({ asks, tells, report }) => {
  await Promise.all([...Array.from({ length: asks }, ask), ...tells.map(tell)]);
  process.send({ idle: true, snapshot: report && (await persist(() => study.snapshot())) });
});
process.send({ idle: true });
