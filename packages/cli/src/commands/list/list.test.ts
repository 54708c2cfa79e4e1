import { expect, test } from "vitest";
import { answer, optilearn } from "../../command-line.fixture.js";

test("the text shows every part, with its options", async () => {
  const { stdout } = await optilearn("list");
  for (const { id, kind } of await answer("list")) expect(stdout).toContain(`${id}  (${kind}`);
  expect((await optilearn("list normal")).stdout).toMatch(/noiseSd .*≥ 0.*suits .*thompson/s);
});

test("one part or one kind can be asked for", async () => {
  expect(await answer("list beta-bernoulli")).toMatchObject([{ kind: "belief" }]);
  const policies: { kind: string }[] = await answer("list policies");
  expect(new Set(policies.map(({ kind }) => kind))).toEqual(new Set(["policy", "scorer"]));
  expect((await optilearn("list tompson")).stderr).toContain('Did you mean "thompson"?');
});

test("every kind is listed, and a long list of suitable parts is told by its exceptions", async () => {
  const { stdout } = await optilearn("list");
  expect(stdout).toMatch(
    /^BELIEFS.*POLICIES.*SCHEDULES.*STOPPING RULES.*SPACES.*PROBLEMS.*METRICS/s,
  );
  expect(stdout).toMatch(/\nthompson {2}\(scorer, CFA[^]*?suits +every belief\n/);
  expect(stdout).toMatch(/\nnormal {2}\([^]*?suits +every policy but [^]*?bellman/);
});

test("a stopping rule names the beliefs that serve it", async () => {
  const rules: { suits: string[] }[] = await answer("list stopping-rules");
  expect(rules.length).toBeGreaterThan(0);
  for (const { suits } of rules) expect(suits).toContain("normal");
});
