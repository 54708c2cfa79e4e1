import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare } from "optilearn";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import {
  runSql,
  startPostgres,
  type TestPostgres,
} from "../../../store/src/storage/postgres.fixture.js";
import { answer, optilearn, scratch } from "../command-line.fixture.js";

const bin = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));
const core = new URL("../../../core/dist/index.js", import.meta.url);
const experiment = {
  problems: [{ use: "arms", count: 4 }],
  policies: [
    { use: "thompson" },
    { name: "it's \u0000 $1", policy: { use: "knowledge-gradient" } },
  ],
  budget: 8,
  runs: 12,
};
/** Its thread counts runs, and may die in one, or block in one until a file is gone. */
const plugin = `import { existsSync, writeFileSync } from "node:fs";
  import { definePolicy } from "${core}";
  const { BLOCK_AT, DIE_AT, MARK } = process.env;
  let runs = 0;
  function choose({ eligible, step }) {
    if (step === 0 && ++runs === Number(BLOCK_AT)) {
      writeFileSync(MARK, "");
      while (existsSync(MARK)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    if (runs === Number(DIE_AT)) process.exit(7);
    return { tied: eligible };
  }
  const parts = [definePolicy({ id: "any", summary: "Any.", options: {}, create: () => ({ choose }) })];
  export default { name: "mine", apiVersion: 1, parts };`;

let server: TestPostgres;
beforeAll(async () => void (server = await startPostgres()), 60_000);
afterAll(() => server.stop());

const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 60_000, interval: 20 });

function start(args: string[], env = {}, cwd?: string) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([status]) => {
    expect(output.stdout + output.stderr).not.toContain(new URL(server.url).password);
    return { status, ...output };
  });
  return { child, ended, says: (text: string) => until(() => output.stderr.includes(text)) };
}

async function setUp() {
  const url = await server.newDatabase();
  const file = scratch("e.json", JSON.stringify({ ...experiment, policies: [{ use: "any" }] }));
  const withPlugin = ["--plugin", scratch("p.mjs", plugin)];
  const MARK = scratch("mark");
  const local = ["compare", file, "--json", ...withPlugin];
  const { results } = await answer("compare --workers 1", "", file, ...withPlugin);
  return {
    url,
    MARK,
    blocked: () => until(() => existsSync(MARK)),
    coordinator: (threads: string, env = {}) =>
      start([...local, "--queue", url, "--workers", threads], { MARK, ...env }),
    worker: (env = {}) => start(["worker", url, "--workers", "1", ...withPlugin], { MARK, ...env }),
    expectLocalResults: ({ status, stdout, stderr }) => {
      expect(status, stderr).toBe(0);
      expect(JSON.stringify(JSON.parse(stdout).results)).toBe(JSON.stringify(results));
    },
  };
}

test("with no worker, two coordinators play one comparison, and leave nothing behind", async () => {
  const url = await server.newDatabase();
  const run = () => answer("compare - --workers 1 --queue " + url, JSON.stringify(experiment));
  for (const { results } of await Promise.all([run(), run()])) {
    expect(JSON.stringify(results)).toBe(JSON.stringify(compare(experiment).results));
  }
  for (const table of ["comparisons", "results", "jobs", "_private_tasks"]) {
    expect(await runSql(url, `select * from optilearn_queue.${table}`)).toEqual([]);
  }
});

test("what earlier comparisons left goes too, but not the jobs of one that is unfinished", async () => {
  const { url, coordinator, worker, expectLocalResults } = await setUp();
  const unfinished = coordinator("0");
  await unfinished.says("waiting");
  unfinished.child.kill("SIGKILL");
  await runSql(url, "select optilearn_queue.add_job('gone')");
  await answer("compare - --workers 1 --queue " + url, JSON.stringify(experiment));
  const tasks = () => runSql(url, "select from optilearn_queue._private_tasks");
  expect(await tasks()).toHaveLength(1);
  expect(await runSql(url, "select from optilearn_queue._private_jobs")).toHaveLength(12);

  const helper = worker();
  expectLocalResults(await coordinator("0").ended);
  await helper.says("played");
  expect(await tasks()).toEqual([]);
});

test("a job whose result is stored is not played again", async () => {
  const { url, coordinator, worker, expectLocalResults } = await setUp();
  const interrupted = coordinator("0");
  await interrupted.says("waiting");
  interrupted.child.kill("SIGKILL");
  const [{ id, job }] = await runSql(
    url,
    "select identifier as id, payload::text as job from optilearn_queue._private_jobs, optilearn_queue._private_tasks limit 1",
  );
  const helper = worker();
  await helper.says("played 12 jobs");
  await runSql(url, `select optilearn_queue.add_job('${id}', '${job}')`);
  await helper.says("played 0 jobs");
  expectLocalResults(await coordinator("0").ended);
});

test("no settings of graphile-worker are run, from the working folder or above it", async () => {
  const code = 'console.error("settings were run"); module.exports = {};';
  const above = dirname(scratch("graphile-worker.config.js", code));
  const below = join(above, "below");
  mkdirSync(below);
  writeFileSync(join(below, ".config.cjs"), code);
  const url = await server.newDatabase();
  const file = scratch("e.json", JSON.stringify(experiment));
  for (const [cwd, ...args] of [
    [above, "compare", file, "--workers", "1", "--queue", url],
    [below, "worker", url, "--exit-when-idle", "0"],
  ]) {
    const { status, stderr } = await start(args, {}, cwd).ended;
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain("settings were run");
  }
});

test("a blocked worker keeps its job, and a killed one's is redone", async () => {
  const { url, blocked, coordinator, worker, expectLocalResults } = await setUp();
  const comparison = coordinator("0");
  await comparison.says("waiting for a worker, with 12 jobs left");
  const victim = worker({ BLOCK_AT: "3" });
  await blocked();
  const survivor = worker();
  await survivor.says("played 9 jobs");
  const left = await runSql(
    url,
    "select attempts from optilearn_queue.jobs where locked_by is not null",
  );
  expect(left).toEqual([{ attempts: 1 }]);

  victim.child.kill("SIGKILL");
  expectLocalResults(await comparison.ended);
  survivor.child.kill("SIGINT");
  const { status, stderr } = await survivor.ended;
  expect(status).toBe(0);
  expect(stderr).toContain("played 1 job ");
});

test("a killed comparison resumes, and a worker finishes its job on SIGTERM", async () => {
  const { MARK, blocked, coordinator, worker, expectLocalResults } = await setUp();
  const first = coordinator("1", { BLOCK_AT: "6" });
  await blocked();
  first.child.kill("SIGKILL");
  await first.ended;
  rmSync(MARK);

  const leaver = worker({ BLOCK_AT: "2" });
  await blocked();
  leaver.child.kill("SIGTERM");
  await leaver.says("stopping");
  rmSync(MARK);
  expect(await leaver.ended).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("2 jobs"),
  });

  // It would die in a sixth run, so it can only play the five that are left.
  const second = await coordinator("1", { DIE_AT: "6" }).ended;
  expect(second.stderr).toContain("resuming with 7 of 12 jobs done");
  expectLocalResults(second);
});

test("the coordinator hears of workers that cannot play, and outlasts a restart", async () => {
  const { url, MARK, blocked, coordinator, worker, expectLocalResults } = await setUp();
  const comparison = coordinator("0");
  await comparison.says("waiting");
  const bare = await start(["worker", "--queue", url, "--exit-when-idle", "0"]).ended;
  expect(bare).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('lacks the plugin "mine"'),
  });
  await comparison.says('lacks the plugin "mine"');
  const broken = worker({ DIE_AT: "1" });
  await comparison.says("A worker thread died in runs 1 to 1");
  broken.child.kill("SIGKILL");

  const steady = worker({ BLOCK_AT: "8" });
  await blocked();
  await server.restart();
  rmSync(MARK);
  expectLocalResults(await comparison.ended);
  steady.child.kill("SIGTERM");
  const { status, stderr } = await steady.ended;
  expect(status).toBe(0);
  expect(stderr).toContain("Trying for a minute");
  expect(stderr).not.toMatch(/^ +at /m);
});

test("a server that is down, or refuses the password, is an error that hides the password", async () => {
  const expectRefusal = async (url: string, reason: string) => {
    for (const command of ["compare - --queue", "worker"]) {
      const { status, stderr } = await optilearn(command, JSON.stringify(experiment), url);
      expect(status).toBe(2);
      expect(stderr).toMatch(/^error: Cannot use the queue at postgres:\/\/postgres:\*\*\*@.*\n$/);
      expect(stderr).toContain(reason);
      expect(stderr).not.toContain(new URL(url).password);
    }
  };
  await expectRefusal(Object.assign(new URL(server.url), { password: "hunter2" }).href, "failed");
  await server.restart(() => expectRefusal(server.url, "ECONNREFUSED"));
});

test("sslmode means to the queue what it does to a store", async () => {
  const url = await server.newDatabase();
  const compareWith = (mode: string) =>
    optilearn("compare - --queue", JSON.stringify(experiment), `${url}?sslmode=${mode}`);
  for (const mode of ["prefer", "allow"]) expect((await compareWith(mode)).status).toBe(0);
  expect((await compareWith("require")).stderr).toContain("does not support SSL");
});

test.each([
  ["worker", "PostgreSQL URL"],
  ["compare - --queue mysql://me:hunter2@db", "PostgreSQL URL"],
  ["worker --exit-when-idle postgres://me:hunter2@db", "seconds"],
  ["compare - --workers 0", "Give --queue"],
])("%s is refused", async (line, message) => {
  const { status, stderr } = await optilearn(line, JSON.stringify(experiment));
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(stderr).not.toContain("hunter2");
});
