// Brings the store into line with the study file, and starts two servers on it.
import { fork } from "node:child_process";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { openStore } from "@optilearn/store";
import { createLearner, createRegistry, OptilearnError, type Study } from "optilearn";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function prepare(location: string, file: string): Promise<void> {
  const study = JSON.parse(await readFile(file, "utf8")) as Study & { $schema?: string };
  delete study.$schema;
  const { belief, policy } = createLearner(study).describe();
  const store = await openStore(location, { registry: createRegistry() });
  try {
    await store.create("headlines", study);
  } catch (error) {
    if (!(error instanceof OptilearnError && error.code === "study-exists")) throw error;
    const stored = await store.open("headlines");
    const old = await stored.describe();
    if (isDeepStrictEqual([old.belief, old.policy], [belief, policy])) return;
    await stored.swap({ belief, policy });
    console.log("The file has a new belief or policy, which has learnt from every view so far.");
  } finally {
    await store.close();
  }
}

async function start(): Promise<void> {
  const { values } = parseArgs({
    options: {
      store: { type: "string", default: beside("../headlines.db") },
      study: { type: "string", default: beside("../study.json") },
      port: { type: "string", default: "3000" },
      window: { type: "string", default: "10" },
    },
  });
  const [port, seconds] = [Number(values.port), Number(values.window)];
  if (!/^\d+$/.test(values.port) || port > 65_534) throw new Error("--port takes 0 to 65534.");
  if (!(seconds > 0 && seconds < Infinity)) throw new Error("--window takes seconds, above 0.");
  await prepare(values.store, values.study);

  const env = { ...process.env, STORE: values.store, WINDOW_MS: String(1000 * seconds) };
  const servers = [port, port && port + 1].map((own) =>
    fork(beside("server.js"), { env: { ...env, PORT: String(own) } }),
  );
  for (const server of servers) server.on("exit", (status) => (process.exitCode ||= status ?? 1));
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => servers.forEach((server) => server.kill()));
  }
}

await start().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
