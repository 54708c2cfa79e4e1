import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { answer, optilearn, sample, scratch } from "./command-line.fixture.js";

const table = "x,yield\na,1\nb,";
const suggest = "suggest - --outcome yield";

test.each([
  ["sugest", "Did you mean suggest?"],
  ["suggest -", "give --outcome"],
  ["suggest - --outcome yeild", 'Did you mean "yield"?'],
  ["suggest absent.csv --outcome y", "Cannot read absent.csv"],
  ["suggest . --outcome y", "it is a folder"],
  [`${suggest} --batch 0`, "whole number"],
  [`${suggest} --trials x`, "cannot be used with"],
  [`${suggest} --ignore yield`, "holds the results"],
  [`${suggest} --policy tompson`, "thompson"],
  [`${suggest} --plugin no-such-plugin`, "no such package"],
  [`${suggest} --out absent/out.csv`, "Cannot write"],
])("%s exits 2 with a message", async (line, message) => {
  const stderr = expect.stringContaining(message);
  expect(await optilearn(line, table)).toEqual({ status: 2, stdout: "", stderr });
});

test.each(["suggest", "backtest --budget 2"])(
  "%s names the row that a belief refuses",
  async (command) => {
    const { stderr } = await optilearn(
      `${command} - --outcome y --belief beta-bernoulli`,
      "x,y\na,1\nb,7",
    );
    expect(stderr).toContain(
      'row 2 (line 3), column "y": the belief "beta-bernoulli" expects 0 or 1',
    );
  },
);

test("a file over the limit is refused", async () => {
  const path = scratch("big.csv", "");
  truncateSync(path, 3e8);
  expect((await optilearn("suggest --outcome y", "", path)).stderr).toContain("200 MB");
});

test("a part can come from a JSON file, whose faults are located", async () => {
  const file = scratch("belief.json", '\ufeff{ "use": "normal", "mean": 7 }');
  expect((await answer(suggest, table, "--belief", file)).suggestions[0].mean).toBe(7);
  const fault = async (json: string) =>
    (await optilearn(suggest, table, "--belief", scratch("b.json", json))).stderr;
  expect(await fault('{\n "use": normal }')).toContain("line 2, column 9");
  expect(await fault("[".repeat(65))).toContain("64 levels");
});

describe("the built command", () => {
  const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
  const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: "utf8" });

  test("answers for the sample", () => {
    const { status, stdout, stderr } = node(
      bin,
      "suggest",
      sample("coatings"),
      "--outcome",
      "hardness",
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(/predicted hardness.*±.*Best so far/s);
  });

  test("loads a plugin, and refuses a module that is none", () => {
    const core = new URL("../../core/dist/index.js", import.meta.url);
    const plugin = `import { definePolicy } from "${core}";
      const create = () => ({ choose: ({ eligible }) => ({ tied: eligible }) });
      const parts = [definePolicy({ id: "borrowed", summary: "Any.", options: {}, create })];
      export default { name: "mine", apiVersion: 1, parts };`;
    const listed = node(bin, "list", "borrowed", "--plugin", scratch("p.mjs", plugin));
    expect(listed.stdout).toContain("from mine");
    const { status, stderr } = node(bin, "list", "--plugin", scratch("p.mjs", "export default 1"));
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: [^\n]*not a plugin[^\n]*\n$/);
  });

  test("is quiet when its reader has gone", async () => {
    const child = spawn(process.execPath, [bin, "--help"]);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  });
});
