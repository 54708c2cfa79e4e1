import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openStore } from "@optilearn/store";
import { createLearner, createRegistry, definePlugin, definePolicy, replay } from "optilearn";
import { expect, test } from "vitest";
import { answer, optilearn, scratch } from "../../command-line.fixture.js";

const example = fileURLToPath(
  new URL("../../../../../examples/studies/catalysts.json", import.meta.url),
);
const clicks = {
  alternatives: ["=1+1", "b, c", "d"],
  belief: { use: "beta-bernoulli" },
  policy: { use: "epsilon-greedy", epsilon: 0.5 },
  seed: 4,
};

async function created(study: object) {
  const store = scratch("studies.db");
  const at = ["--store", store, "--name", "mine"];
  await answer("study create -", JSON.stringify({ $schema: "study.json", ...study }), ...at);
  return {
    store,
    json: (line: string, ...more: string[]) => answer(`study ${line}`, "", ...more, ...at),
    text: (line: string, ...more: string[]) => optilearn(`study ${line}`, "", ...more, ...at),
  };
}

test("the example study decides and learns as a learner in memory does", async () => {
  const study = { ...JSON.parse(readFileSync(example, "utf8")), seed: 3 };
  const { json, text } = await created(study);
  const learner = createLearner(study);
  for (const outcome of ["-3.2", "-1e-3", "61", "-.5"]) {
    const decision = await json("ask");
    expect(decision).toEqual(learner.ask());
    await json(`tell ${decision.id} ${outcome}`);
    learner.tell(decision.id, Number(outcome));
  }
  await json("observe nickel -2");
  learner.observe("nickel", -2);
  expect(await json("explain")).toEqual(learner.explain());
  expect(await json("recommend")).toEqual(learner.recommend());
  expect((await text("explain")).stdout).toMatch(/^alternative +mean +sd +count +score/);
  expect((await text("recommend")).stdout).toContain(
    `Best so far: ${learner.recommend().alternative}`,
  );
});

test("a batch is pending until told or abandoned, and a swap keeps the data", async () => {
  const { json, text } = await created(clicks);
  const batch = await json("ask --batch 2 --distinct --among d", "--among", '["b, c"]');
  expect(batch.map((d) => d.alternative).sort()).toEqual(["b, c", "d"]);
  expect(await json("pending")).toEqual(batch);
  const { id, alternative } = batch[0];
  await json(`tell ${id} 3/10`);
  await json(`tell ${id} {"successes":3,"trials":10}`);
  expect((await text(`tell ${id} 4/10`)).stderr).toContain("already has the outcome");
  await json(`abandon ${batch[1].id}`);
  expect((await text("pending")).stdout).toBe("No decision awaits an outcome.\n");

  const prior = scratch("belief.json", '{ "use": "beta-bernoulli", "alpha": 2, "beta": 8 }');
  expect((await json("swap --policy thompson", "--belief", prior)).policy.use).toBe("thompson");
  const row = (await json("explain")).find((row) => row.alternative === alternative);
  expect(row).toMatchObject({ mean: 5 / 20, count: 10 });
});

test("replay reads an export, in either format, in the order of the decisions", async () => {
  const { json, text } = await created(clicks);
  const decisions = await json("ask --batch 13");
  const told = decisions.slice(1).map((d, k) => ({ ...d, outcome: k % 3 === 0 ? 1 : 0 }));
  for (const { id, outcome } of told.toReversed()) await json(`tell ${id} ${outcome}`);
  const last = await json("ask");
  await json(`tell ${last.id} 2/4`);
  const log = [...told, ...[1, 0, 1, 0].map((outcome) => ({ ...last, outcome }))];
  const expected = replay(log, { policy: { use: "random" }, seed: 1 });

  const csv = await text("export");
  expect(csv.stderr).toContain("Left out 1 decision");
  expect(csv.stdout).toContain(",'=1+1,");
  expect(csv.stdout).not.toMatch(/(^|,)"?=/m);
  const path = scratch("log.jsonl");
  await text("export --out", path);
  const lines = readFileSync(path, "utf8");
  expect((await text("export --json")).stdout).toBe(lines);
  expect(
    lines
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject(log);
  for (const input of [csv.stdout, lines]) {
    const found = JSON.stringify(await answer("replay - --policy random", input));
    expect(JSON.parse(found.replaceAll("'=", "="))).toEqual(JSON.parse(JSON.stringify(expected)));
  }
});

test("contexts reach the log", async () => {
  const { json, text } = await created({ ...clicks, belief: { use: "logistic" } });
  for (const [k, device] of ["phone", "desk", "phone", "desk"].entries()) {
    await json(`tell ${(await json(`ask --context {"device":"${device}"}`)).id} ${k % 2}`);
  }
  const { stdout } = await text("export");
  expect(stdout).toContain('"{""device"":""desk""}"');
  expect(JSON.stringify(await answer("replay - --policy random", stdout))).toContain(
    "have contexts",
  );
});

test("only a sound create makes a file", async () => {
  const at = ["--name", "mine", "--store", scratch("absent.db")];
  for (const line of ["ask", "tell 1 1", "explain", "export", "create -", "restore absent.db"]) {
    const { status, stdout } = await optilearn(`study ${line}`, '{ "alternatives": 0 }', ...at);
    expect([status, stdout, existsSync(at[3])]).toEqual([2, "", false]);
  }
});

test("bad input is refused by name, and changes nothing", async () => {
  const { json, text, store } = await created(clicks);
  const { id } = await json("ask");
  for (const [line, message, ...more] of [
    [`tell ${id}`, 'The outcome is ""', ""],
    [`tell ${id} 0x1`, "expected a number"],
    [`tell ${id} 5/3`, "successes"],
    [`tell ${id} 0.5`, "0 or 1"],
    ["tell 99 1", "unknown"],
    ["ask --context phone", "expected JSON"],
    ["ask --among e", '"e"'],
    ["swap", "Give --belief"],
    ["create", "already has a study", example],
    ["export --out", "would replace", store],
  ]) {
    const stderr = expect.stringContaining(message);
    expect(await text(line, ...more)).toEqual({ status: 2, stdout: "", stderr });
  }
  expect(await json("pending")).toMatchObject([{ id }]);
});

test("a study is exported and swapped without its plugin, and all unanswered decisions are counted", async () => {
  const create = () => ({ choose: () => ({ index: 0 }) });
  const mine = definePolicy({ id: "mine", summary: "First.", class: "PFA", options: {}, create });
  const plugins = [definePlugin({ name: "mine", apiVersion: 1, parts: [mine] })];
  const at = ["--name", "mine", "--store", scratch("plugin.db")];
  const store = await openStore(at[3], { registry: createRegistry({ plugins }) });
  await store.create("mine", { ...clicks, policy: { use: "mine" } });
  const server = await store.serve("mine", { maxPending: 1 });
  await server.tell((await server.askBatch(4))[0].id, 1);
  await store.close();
  const { status, stdout, stderr } = await optilearn("study export --json", "", ...at);
  expect([status, JSON.parse(stdout).outcome]).toEqual([0, 1]);
  expect(stderr).toContain("Left out 3 decisions");
  expect((await answer("study swap --policy thompson", "", ...at)).policy.use).toBe("thompson");
});

test("a backup is restored to a new store, where a keyed observation still counts once", async () => {
  const { json, store } = await created(clicks);
  await json("observe d 1 --key first");
  const [file, moved] = [scratch("backup.db"), scratch("moved.db")];
  const { stdout } = await optilearn("study backup", "", "--store", store, "--out", file);
  expect(stdout).toBe(`Backed up "mine", with 2 events, to ${file}.\n`);
  expect(await answer("study restore", "", file, "--store", moved)).toEqual({
    studies: [{ name: "mine", events: 2 }],
  });
  const at = ["--store", moved, "--name", "mine"];
  await answer("study observe d 1 --key first", "", ...at);
  expect(await answer("study explain", "", ...at)).toEqual(await json("explain"));
  const again = await optilearn("study restore", "", file, ...at);
  expect([again.status, again.stderr]).toEqual([2, expect.stringContaining("already has")]);
});

test("a study with a window and no belief takes periods, warns, and is closed", async () => {
  const { json, text } = await created({ alternatives: 2, window: { seconds: 3600, outcome: 0 } });
  const [{ id }] = await json("ask --batch 3 --period W1");
  expect((await text(`tell ${id} 1`)).stdout).toContain("unless its window had closed");
  for (const report of ["recommend", "explain", "explain --json"]) {
    expect((await text(report)).stderr).toMatch(/3 decisions do not count.*study close-windows/);
  }
  expect((await text("export")).stderr).toContain("Left out 3 decisions");
  expect(await json("close-windows")).toEqual({ closed: 3 });
  await json("observe 0 1 --period W2");
  const rows = (await text("export --json")).stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(rows.map(({ outcome, period }) => `${outcome} ${period}`)).toEqual([
    "1 W1",
    "0 W1",
    "0 W1",
    "1 W2",
  ]);
  expect((await text("export")).stdout).toMatch(/^id,.*,period/);
  const { pickedBelief, whyBelief } = await json("swap --policy thompson");
  expect((await text("swap --policy greedy")).stdout).toContain(
    `${pickedBelief.use}. ${whyBelief}`,
  );
  const plain = await created(clicks);
  expect(await plain.text("close-windows")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no window"),
  });
});

test("a failed trial is exported with its reason, and a replay leaves it out with a warning", async () => {
  const { json, text } = await created(clicks);
  const batch = await json("ask --batch 12");
  expect(await json(`fail ${batch[0].id}`, "=timeout")).toMatchObject({ failed: "=timeout" });
  for (const { id } of batch.slice(1)) await json(`tell ${id} 1`);
  const { stdout } = await text("export");
  expect(stdout.split("\n")[1]).toMatch(/,failed,.*'=timeout/);
  const replayed = await optilearn("replay - --policy thompson", stdout);
  expect(replayed.stderr).toContain("left out 1 row with a failed or pending trial");
  expect(replayed.stdout).toContain("11");
  expect(await json("observe d failed")).toMatchObject({ outcome: { failed: true } });
});
