import { createHash } from "node:crypto";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readRows } from "./read-rows.fixture.js";

const book = (...rows) => writeWorkbook([["x", "y"], ...rows]).toBuffer();

/** A workbook with one of its files edited. */
function edited(bytes: Buffer, file: string, from: RegExp, to: string): Buffer {
  const parts = unzipSync(bytes);
  const xml = Buffer.from(parts[`xl/${file}.xml`]).toString();
  expect(xml).toMatch(from);
  parts[`xl/${file}.xml`] = strToU8(xml.replace(from, to));
  return Buffer.from(zipSync(parts));
}

/** A workbook whose one outcome is the given XML. */
const withCell = async (xml: string) =>
  edited(await book([1, 2]), "worksheets/sheet1", /<c r="B2".*?<\/c>/, xml);

const firstCell = async (bytes: Buffer) => (await readRows(bytes)).rows[0][0];

test.each([
  ["0%", 7],
  ["0.0%", 7],
  ['0.00"%"', 0.07],
  ["0.00\\%", 0.07],
  ["$#,##0.00", 0.07],
])("0.07 in the format %s is read as %d", async (format, shown) => {
  expect((await readRows(await book([1, { value: 0.07, format }]))).rows).toEqual([[1, shown]]);
});

test.each([
  ["2024-02-29T00:00:00Z", "2024-02-29"],
  ["2024-02-29T10:20:00Z", "2024-02-29T10:20:00"],
  ["1899-12-30T01:30:00Z", "01:30:00"],
])("the date %s is the category %s", async (moment, text) => {
  const date = { value: new Date(moment), format: "yyyy-mm-dd hh:mm" };
  expect((await readRows(await book([date, 1]))).rows).toEqual([[text, 1]]);
});

test.each([
  ['<c r="B2"><f>A2*3</f><v>3</v></c>', 3],
  ['<c r="B2" t="e"><f>NA()</f><v>#N/A</v></c>', NaN],
  ['<c r="B2" t="str"><f>""</f><v></v></c>', NaN],
])("a formula gives its stored result: %s", async (xml, y) => {
  expect((await readRows(await withCell(xml))).rows).toEqual([[1, y]]);
});

test.each([
  ['<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', /sheet row 2.*found "#DIV\/0!"/],
  ['<c r="B2"><f>A2*3</f><v/></c>', 'found "#UNCALCULATED"'],
  ['</row><row r="1048576"><c r="XFD1048576"><v>1</v></c>', "limit of 100,000,000 cells"],
])("%s is refused", async (xml, message) => {
  await expect(readRows(await withCell(xml))).rejects.toThrow(message);
});

test("a workbook that declares too large a part is not unpacked", async () => {
  // Long enough for the declared size to be possible.
  const noise = createHash("shake256", { outputLength: 4e5 }).digest();
  const bytes = Buffer.from(zipSync({ "xl/workbook.xml": noise }));
  bytes.writeUInt32LE(3e8, bytes.indexOf("PK\x01\x02") + 24);
  await expect(readRows(bytes)).rejects.toThrow("unpacked, is over the limit of 200 MB");
});

test.each([
  [0.5, "[h]:mm", "12:00:00"],
  [1.5, "[h]:mm", "36:00:00"],
  [400.25, "[Red][hh]:mm:ss;@", "9606:00:00"],
  [-0.25, "[h]:mm", "-06:00:00"],
  [1.5, "[mm]:ss", "36:00:00"],
  [1.5, "h:mm", "36:00:00"],
  [0.0416667, "h:mm AM/PM", "01:00:00"],
  [62.3 / 86_400, "mm:ss.0", "00:01:02.300"],
  [45_351.5, "h:mm", "2024-02-29T12:00:00"],
  [45_351 + 0.25 / 86_400, "yyyy-mm-dd hh:mm:ss.00", "2024-02-29T00:00:00.250"],
  [1.5, '0.0 "h:mm"', 1.5],
  [1.5, "[$CHF-807] 0.00", 1.5],
  [1.5, "0.0 \\m\\s", 1.5],
])("%d in the format %s is %s", async (value, format, shown) => {
  expect(await firstCell(await book([{ value, format }, 1]))).toBe(shown);
});

test("the built-in format for elapsed hours goes past a day", async () => {
  const bytes = await book([{ value: 1.5, format: "0.0" }, 1]);
  const builtIn = edited(bytes, "styles", /(<xf [^>]*numFmtId=)"1\d\d"/, '$1"46"');
  expect(await firstCell(builtIn)).toBe("36:00:00");
});

test.each([
  ["0.000", "0%", 0.12],
  ["0.0%", "0.00", 12],
])("a cell in the format %s ignores a conditional %s with its id", async (format, other, shown) => {
  const bytes = await book([{ value: 0.12, format }, 1]);
  const dxfs = `<dxfs count="1"><dxf><numFmt numFmtId="$2" formatCode="${other}"/></dxf></dxfs>`;
  const pattern = /(<numFmt [^>]*numFmtId="(\d+)".*)(?=<\/styleSheet>)/s;
  expect(await firstCell(edited(bytes, "styles", pattern, `$1${dxfs}`))).toBe(shown);
});

test.each([
  ["true", "1904-01-11"],
  ["1", "1904-01-11"],
  ["false", "1900-01-09"],
])("date1904=%j moves dates, and not times", async (flag, day) => {
  const formats = ["yyyy-mm-dd", "yyyy-mm-dd hh:mm", "[h]:mm"];
  const cells = [
    ...formats.map((format) => ({ value: 10, format })),
    { value: 0.5, format: "h:mm" },
  ];
  const bytes = await book(...cells.map((cell) => [cell, 1]));
  const properties = `<workbookPr date1904="${flag}"/>`;
  const { rows } = await readRows(edited(bytes, "workbook", /<workbookPr[^>]*>/, properties));
  expect(rows.map(([x]) => x)).toEqual([day, day, "240:00:00", "12:00:00"]);
});
