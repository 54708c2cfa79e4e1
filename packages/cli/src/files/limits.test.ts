import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { capture, optilearn, scratch } from "../command-line.fixture.js";
import { run } from "../program.js";

const suggest = "suggest - --outcome y";
const nested = (levels: number) => "[".repeat(levels) + "]".repeat(levels);

test.each(["suggest --outcome y", "replay", "compare", "tune"])(
  "%s refuses a file of over 200 MB",
  async (command) => {
    const path = scratch("huge", "");
    truncateSync(path, 200e6 + 1);
    expect((await optilearn(command, "", path)).stderr).toMatch(/limit of 200 MB.*split it/);
  },
);

test("standard input that never ends is refused", async () => {
  const { written, streams } = capture();
  const piece = Buffer.alloc(1e6, "1");
  const next = () => Promise.resolve({ value: piece });
  const stdin = { [Symbol.asyncIterator]: () => ({ next }) };
  expect(await run(suggest.split(" "), { ...streams, stdin })).toBe(2);
  expect(written.stderr).toContain("standard input is over the limit of 200 MB");
});

test.each([
  ["2,000,000 rows", suggest, () => `y\n${"1\n".repeat(2_000_200)}`],
  ["16,384 columns", suggest, () => `y${",a".repeat(16_384)}\n1`],
  ["100,000,000 cells", suggest, () => `y${",a".repeat(9999)}\n${"1\n".repeat(11_000)}`],
  ["10 MB for a row", suggest, () => `y\n${",".repeat(10e6 + 2)}`],
  ["64 levels", suggest, () => `{"y":${nested(64)}}`],
  ["64 levels", "compare -", () => nested(65)],
])("the limit of %s holds for %s", async (limit, command, input) => {
  const { status, stderr } = await optilearn(command, input());
  expect(stderr).toContain(`limit of ${limit}`);
  expect(status).toBe(2);
});

test.each([
  [{ alternatives: 10_000_001, belief: { use: "normal" } }, /limit of 10000000/],
  [{ alternatives: 10_001, belief: { use: "correlated-normal" } }, /limit of 10000 for a dense/],
])("a study of %j is refused", async (study, message) => {
  const line = "study create - --name a --store";
  const { stderr } = await optilearn(line, JSON.stringify(study), scratch("a.db"));
  expect(stderr).toMatch(message);
});
