// Brings the store into line with the study file, and starts two servers on it.
import { fork } from "node:child_process";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { openStore } from "@optilearn/store";
import { createLearner, createRegistry, OptilearnError, type StudyInput } from "optilearn";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function readStudy(file: string, seconds: string | undefined): Promise<StudyInput> {
  const study = JSON.parse(await readFile(file, "utf8")) as StudyInput;
  if (seconds === undefined) {
    if (study.window) return study;
    throw new Error(`${file} has no window. Give it one, or pass --window.`);
  }
  if (!(+seconds > 0 && +seconds < Infinity)) throw new Error("--window takes seconds, above 0.");
  return { ...study, window: { seconds: +seconds, outcome: 0 } };
}

async function prepare(location: string, study: StudyInput): Promise<void> {
  const { belief, policy } = createLearner(study).describe();
  const store = await openStore(location, { registry: createRegistry() });
  try {
    await store.create("headlines", study);
  } catch (error) {
    if (!(error instanceof OptilearnError && error.code === "study-exists")) throw error;
    const stored = await store.open("headlines");
    if (!isDeepStrictEqual(stored.window, study.window)) {
      const has = stored.window ? `the window ${JSON.stringify(stored.window)}` : "no window";
      throw new Error(`The stored study has ${has}, which cannot change. Use a new --store.`, {
        cause: error,
      });
    }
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
      window: { type: "string" },
    },
  });
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65_534) throw new Error("--port takes 0 to 65534.");
  await prepare(values.store, await readStudy(values.study, values.window));

  const env = { ...process.env, STORE: values.store };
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
