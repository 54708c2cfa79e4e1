// One of the processes that start.ts runs.
import { openStore } from "@optilearn/store";
import { createRegistry } from "optilearn";
import { createApp } from "./app.js";

const { STORE = "", PORT } = process.env;

const store = await openStore(STORE, { registry: createRegistry(), create: false });
const study = await store.serve("headlines", { staleness: 200 });
const app = createApp(study);

let stopping: Promise<void> | undefined;
function stop(): void {
  // Closing the store writes the decisions that are still in memory.
  stopping ??= app
    .close()
    .then(() => store.close())
    .then(() => process.exit());
}
for (const event of ["SIGINT", "SIGTERM", "disconnect"]) process.on(event, stop);

try {
  console.log(`Serving on ${await app.listen({ host: "127.0.0.1", port: Number(PORT) })}`);
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 2;
  stop();
}
