import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readRows as read } from "./read-rows.fixture.js";

const clean = "kind,x,y\ncafé,1.5,-2\ntea,1200,\ntea,3,4.25\n";
const rows = [
  ["café", 1.5, -2],
  ["tea", 1200, NaN],
  ["tea", 3, 4.25],
];
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("a table reads the same", () => {
  test.each(
    Object.entries({
      clean: clean,
      "with a byte-order mark": `\ufeff${clean}`,
      "in UTF-16": utf16(`\ufeff${clean}`),
      "in big-endian UTF-16": utf16(`\ufeff${clean}`).swap16(),
      "in unmarked UTF-16 with tabs": utf16(clean.replaceAll(",", "\t")),
      "in Windows-1252": Buffer.from(clean.replace("1200", "\x801200"), "latin1"),
      "with mixed line ends": clean.replace("\n", "\r").replace("\n", "\r\n"),
      "with decimal commas": "kind;x;y\ncafé;1,5;-2\ntea;1.200;\ntea;3;4,25",
      "with separators and signs": 'kind,x,y\ncafé,$1.50,−2%\ntea,"$1,200",N/A\ntea,$3,4.25 %',
      padded: 'kind , x , Y \n "café" , 1.5, -2\n tea , 1 200, - \n tea, 3, 4.25',
      "under titles": `Trial 4\ny,measured daily\n\n${clean}`,
      "under group names": `inputs,inputs,result\n${clean}`,
      "with a declared delimiter": `sep=:\n${clean.replaceAll(",", ":")}`,
      "with empty rows and columns": clean.replaceAll("\n", ",,\n,,,,\n"),
      "with a row of totals": `${clean}Total,1204.5,2.25`,
      "with a short row": clean.replace("1200,", "1200"),
      "in a code fence": `\`\`\`csv\n${clean}\`\`\`\n`,
    }),
  )("%s", async (_, input) => {
    expect((await read(input)).rows).toEqual(rows);
  });

  test("from the sheet of a workbook that holds the outcome", async () => {
    const data = [["kind", "x", "y"], ...rows.map((row) => row.map((v) => v || null))];
    const notes = { sheet: "Notes", data: [["Read me"]] };
    const book = await writeWorkbook([notes, { sheet: "Runs", data }]).toBuffer();
    expect((await read(book)).rows).toEqual(rows);
    await expect(read(book, { sheet: "Run" })).rejects.toThrow('Did you mean "Runs"?');
    const twice = await writeWorkbook([
      { sheet: "A", data },
      { sheet: "B", data },
    ]).toBuffer();
    await expect(read(twice)).rejects.toThrow("--sheet");
    expect((await read(twice, { sheet: "2" })).rows).toEqual(rows);
  });
});

test.each([
  ["", "is empty"],
  ["x,y\n", "no data rows"],
  ["x,x,y\n1,2,3", 'two columns named "x"'],
  ["x,y\n1,2\n\n2,broke", 'row 2 (line 4), column "y": expected a finite number, found "broke"'],
  ["x,y\n1,NaN", 'found "NaN"'],
  ["x,y\n1,1e999", 'found "1e999"'],
  ["x,y\n1,0x10", 'found "0x10"'],
  ["x,y\n1,2\nten,3\n4,", /row 2 .*found "ten".*--categorical x/],
  ["x,y\n1,2\n,3", /row 2 .*column "x".*an empty cell/],
  ["x,y\n1,2\n2,3,5", /row 2 .*expected 2 cells/],
  ['x,y\n1,2\n"2,3\n4,5', "line 3: a quote opens"],
  ["x;y\n1;1,234", "could be 1234 or 1.234. Give --decimal"],
  ["x;y\n1;1,5\n2;2.5", "decimal comma, as in row 1"],
  ["x,y\n1,\0", "binary"],
  ["PK\x03\x04 broken", "not a readable .xlsx"],
  ['x,y\n\n\n1,2\n\n"2,3', "line 6: a quote opens"],
  ['{"y":1}\n\n{"y":2,}', "line 3, column 8: not valid JSON"],
])("bad table %# is refused with its cause", async (input, message) => {
  await expect(read(input)).rejects.toThrow(message);
});

test.each([98, 99, 100, 101, 250])(
  "%d long rows under a title keep their lines",
  async (length) => {
    const text = `Title\nx,y\n${'"é\nb",1\n\n'.repeat(length)}`;
    expect((await read(text)).rows).toEqual(Array(length).fill(["é\nb", 1]));
    const where = `row ${length + 1} (line ${3 * length + 3})`;
    await expect(read(`${text}c,lost`)).rejects.toThrow(where);
  },
);

test("empty cells between tabs keep their places", async () => {
  const { rows } = await read("\ty\tx\na\t\t1\n\t2\t3");
  expect(rows).toEqual([
    ["a", 1, NaN],
    ["", 3, 2],
  ]);
});

test("flags settle what the file leaves open", async () => {
  expect((await read("x;y\n1;1,234", { decimal: "comma" })).rows).toEqual([[1, 1.234]]);
  expect((await read("x;y\n0,5;1,234")).rows).toEqual([[0.5, 1.234]]);
  expect((await read("x,y\n1,2\nten,3", { categorical: ["X"] })).rows[0]).toEqual(["1", 2]);
  expect((await read("a,y\nx,y\n1,2", { headerLine: 2 })).rows).toEqual([[1, 2]]);
  const cyrillic = Buffer.from("x,y\n\xe4\xe0,1", "latin1");
  expect((await read(cyrillic)).warnings).toContain("--encoding");
  expect((await read(cyrillic, { encoding: "windows-1251" })).rows).toEqual([["да", 1]]);
});

test("letter case merges words but not formulas, and says so either way", async () => {
  expect(await read("x,y\nwater,1\nWater,2\nWATER,")).toMatchObject({
    candidates: 1,
    warnings: expect.stringContaining("were merged"),
  });
  expect(await read("x,y\nCO,1\nCo,2\nC1CCCCC1,\nc1ccccc1,\nNa,")).toMatchObject({
    candidates: 5,
    warnings: expect.stringContaining("kept apart"),
  });
});

test("full-width letters are the same label, and a stray full stop draws a warning", async () => {
  expect(await read("x,y\nwater,1\nｗａｔｅｒ,2\nwater.,")).toMatchObject({
    candidates: 2,
    warnings: expect.stringContaining('"water" and "water.", were kept apart'),
  });
});

test("a row number draws a warning, unless it is ignored", async () => {
  const input = "n,x,y\n1,5,1\n2,3,\n3,5,\n4,8,\n5,3,";
  expect((await read(input)).warnings).toContain("--ignore n");
  expect(await read(input, { ignore: ["n"] })).toMatchObject({ candidates: 3, warnings: "" });
});

test("notes, and a row that is only called a total, are kept with a warning", async () => {
  const { candidates, warnings } = await read("x,memo,y\na,,1\nb,spilt,2\nTotal,,7");
  expect(candidates).toBe(3);
  expect(warnings).toMatch(/row 3 .*read as data.*--ignore memo/s);
});
