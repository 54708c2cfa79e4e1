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
  expect(new Set(policies.map(({ kind }) => kind))).toEqual(new Set(["policy"]));
  expect((await optilearn("list tompson")).stderr).toContain('Did you mean "thompson"?');
});
