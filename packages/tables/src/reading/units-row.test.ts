import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readRows } from "./read-rows.fixture.js";

const under = (row: string) => `kind,x,y\n${row}\na,1,2\nb,3,\n`;
const rows = [
  ["a", 1, 2],
  ["b", 3, NaN],
];

test.each([
  ",°C,%",
  "-,mg/mL,Shore D",
  "(text),(furlongs),",
  "units,[K],[-]",
  ",kg/m³,",
  ",,mol L⁻¹",
  ",℃,",
  ",-,-",
])("the row %s is left out, with a warning", async (row) => {
  const read = await readRows(under(row));
  expect(read).toMatchObject({ rows, warnings: expect.stringContaining("line 2 holds units") });
});

test("a workbook with no results yet loses its units too", async () => {
  const book = await writeWorkbook([
    ["x", "y"],
    [null, "%"],
    [1, null],
    [2, null],
  ]).toBuffer();
  expect((await readRows(book)).rows).toEqual([
    [1, NaN],
    [2, NaN],
  ]);
});

test.each(["c,none,failed", ",none,failed", "c,min,", ",5,g"])(
  "the row %s is not taken for units",
  async (row) => {
    await expect(readRows(under(row))).rejects.toThrow("row 1 (line 2)");
  },
);

test("a first category that looks like a unit stays", async () => {
  expect((await readRows("x,y\nM,\nL,2")).rows).toEqual([
    ["M", NaN],
    ["L", 2],
  ]);
  expect((await readRows("x,y\nA,\n1,2", { categorical: ["x"] })).rows).toEqual([
    ["A", NaN],
    ["1", 2],
  ]);
});

test("dashes that stand for a category or for no result stay", async () => {
  expect((await readRows("x,y\n-,-\na,2")).candidates).toBe(2);
  expect((await readRows("x,y\n-,-\n1,2", { categorical: ["x"] })).candidates).toBe(2);
});
