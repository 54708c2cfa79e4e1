import { createHash } from "node:crypto";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readRows } from "./read-rows.fixture.js";

const book = (...rows) => writeWorkbook([["x", "y"], ...rows]).toBuffer();

/** A workbook whose one outcome is the given XML. */
async function withCell(xml: string): Promise<Buffer> {
  const parts = unzipSync(await book([1, 2]));
  const name = "xl/worksheets/sheet1.xml";
  const sheet = Buffer.from(parts[name]).toString();
  parts[name] = strToU8(sheet.replace(/<c r="B2".*?<\/c>/, xml));
  return Buffer.from(zipSync(parts));
}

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
