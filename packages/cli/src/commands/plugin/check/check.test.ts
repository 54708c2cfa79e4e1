import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { optilearn, scratch } from "../../../command-line.fixture.js";

const pluginWith = (create: string, { id = "flawed", apiVersion = 1 } = {}): string => `
  import { defineScorer } from "@optilearn/core";
  const part = defineScorer({ id: "${id}", summary: "A flaw.", options: {}, create: ${create} });
  export default { name: "suspect", apiVersion: ${apiVersion}, parts: [part] };
`;
const notANumber = "() => ({ score: (_, into) => void into.fill(NaN) })";
const check = (source: string, ...flags: string[]) =>
  optilearn("plugin check", "", scratch("plugin.mjs", source), ...flags);

test.each([
  ["a NaN", notANumber, /"flawed" of plugin "suspect".*NaN/],
  ["a factory that throws", "() => { throw new Error('boom') }", /plugin "suspect".*boom/],
])("%s exits with 1, and is blamed with a remedy", async (_, create, blame) => {
  const { status, stdout } = await check(pluginWith(create));
  expect(status).toBe(1);
  expect(stdout).toMatch(blame);
  expect(stdout).toMatch(/FAILED .*To mend: \w/s);
  expect(stdout).not.toContain("package.json");
});

test("the module's own settings excuse a check, and the reason is shown", async () => {
  const { checks } = JSON.parse((await check(pluginWith(notANumber), "--json")).stdout);
  const failed = checks.filter(({ status }) => status === "failed");
  const exempt = Object.fromEntries(failed.map(({ name }) => [name, "It is only a sketch."]));
  const settings = `export const conformance = ${JSON.stringify({ parts: { flawed: { exempt } } })};`;
  const { status, stdout } = await check(pluginWith(notANumber) + settings);
  expect([status, stdout]).toEqual([0, expect.stringContaining("It is only a sketch.")]);
});

test("a package's manifest is checked too", async () => {
  const folder = dirname(scratch("index.js", pluginWith(notANumber)));
  const manifest = { type: "module", keywords: "x", dependencies: { "@optilearn/core": "*" } };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  const { status, stdout } = await optilearn("plugin check --json", "", folder);
  const { passed, checks } = JSON.parse(stdout);
  expect([status, passed]).toEqual([1, false]);
  expect(checks.filter(({ part }) => part === "package.json")).toMatchObject(
    ["peerDependencies", "Move it", "optilearn-plugin"].map((words) => ({
      status: "failed",
      remedy: expect.stringContaining(words),
    })),
  );
});

test.each([
  ["export const x = 1;", /plugin\.mjs: its default export is not a plugin.*definePlugin/],
  ["throw new Error('boom');", /plugin\.mjs: could not load it: boom/],
  [pluginWith(notANumber, { apiVersion: 7 }), /"suspect" is 7.*Install a release/],
  [pluginWith(notANumber, { id: "thompson" }), /"suspect".*"thompson".*Rename the part/],
  ["export default { name: 'bare', apiVersion: 1, parts: [] };", /no parts to check/],
  [`${pluginWith(notANumber)} export const conformance = 1;`, /`conformance` must be an object/],
])("a module that cannot be checked exits with 2 (%#)", async (source, message) => {
  expect(await check(source)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ["package.json", "{", "package.json is not valid JSON"],
  ["package.json", '{ "name": "x", "exports": "./dist/x.js" }', "build the package"],
  ["notes.txt", "", "neither a package.json nor an index.js"],
])("a folder with only a %s of %j exits with 2", async (name, content, message) => {
  const { status, stderr } = await optilearn("plugin check", "", dirname(scratch(name, content)));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
