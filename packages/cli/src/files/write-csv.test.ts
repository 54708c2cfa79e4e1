import { readTable } from "@optilearn/tables/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { capture } from "../command-line.fixture.js";
import { callerAt } from "../terminal/caller.js";
import { Terminal } from "../terminal/terminal.js";
import { inputAt } from "./input.js";
import { toCsv } from "./write-csv.js";

test("any cells that are written read back the same", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;\t"\né|') }).map((s) => `a${s}a`);
  const cells = fc.array(fc.tuple(cell, cell), { minLength: 1 });
  const property = fc.asyncProperty(cells, async (written) => {
    const { streams } = capture(toCsv([["x", "y"], ...written]));
    const terminal = new Terminal(streams);
    const { columns } = await readTable(inputAt("-", terminal), {}, ["y"], callerAt(terminal));
    expect(columns.map((c) => c.cells)).toEqual([0, 1].map((i) => written.map((row) => row[i])));
  });
  await fc.assert(property, { seed: 1 });
});

test("written text is never a formula, and negative numbers stay numbers", () => {
  expect(toCsv([["=1+1", "@a", "-b", "+c", -2, "a;=1"]])).toBe(`'=1+1,'@a,'-b,'+c,-2,"a;=1"\n`);
  expect(toCsv([["-20", "-2+3"]])).toBe("-20,'-2+3\n");
});
