import { OptilearnError } from "@optilearn/core";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readRows } from "./read-rows.fixture.js";

const word = fc.string({ unit: fc.constantFrom(...'abé€ ,;|"'), maxLength: 6 });
const label = word.map((text) => `k${text.replace(/ +/g, " ")}k`);
const cents = fc.integer({ min: -1e9, max: 1e9 });
const table = fc.array(fc.tuple(label, cents, fc.option(cents)), { minLength: 1, maxLength: 12 });

const dialect = fc.record({
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252"),
  addBOM: fc.boolean(),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  marks: fc.constantFrom([".", ""], [".", ","], [",", ""], [",", "."], [",", "\u00a0"], [".", "'"]),
  unit: fc.constantFrom("#", "$#", "# €", "#%"),
  missing: fc.constantFrom("", "NA", "N/A", "n/a", "-", "–"),
  padding: fc.constantFrom("", "  "),
  header: fc.constantFrom(["kind", "x", "y"], ["KIND", "X", "Y"]),
  title: fc.constantFrom([], [["Trial four"], []]),
  quotesAll: fc.boolean(),
  hasGaps: fc.boolean(),
});

test("a random table reads back the same from a random dialect", async () => {
  const property = fc.asyncProperty(table, dialect, async (rows, d) => {
    const number = (value: number | null): string => {
      if (value === null) return d.missing;
      const [whole, fraction] = (value / 100).toFixed(2).split(".");
      const digits = whole.replace(/\B(?=(\d{3})+$)/g, d.marks[1]) + d.marks[0] + fraction;
      return d.unit.replace("#", digits);
    };
    const cell = (text: string): string => {
      const isQuoted = d.quotesAll || text.includes(d.delimiter) || text.includes('"');
      return d.padding + (isQuoted ? `"${text.replaceAll('"', '""')}"` : text) + d.padding;
    };
    const body = [d.header, ...rows.map(([kind, x, y]) => [kind, number(x), number(y)])];
    const spaced = d.hasGaps ? body.flatMap((row) => [["", ...row, ""], []]) : body;
    const text = [...d.title, ...spaced].map((row) => row.map(cell).join(d.delimiter));
    const bytes = iconv.encode(text.join(d.lineEnd), d.encoding, { addBOM: d.addBOM });
    const expected = rows.map(([kind, x, y]) => [kind, x / 100, y === null ? NaN : y / 100]);
    expect((await readRows(bytes)).rows).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("any bytes give a table or an OptilearnError", async () => {
  const book = await writeWorkbook([
    ["x", "y"],
    [1, 2],
  ]).toBuffer();
  const damaged = fc.array(fc.tuple(fc.nat(book.length - 1), fc.nat(255))).map((changes) => {
    const copy = Buffer.from(book);
    for (const [at, byte] of changes) copy[at] = byte;
    return copy;
  });
  const opening = fc.constantFrom(
    "",
    "x,y\n",
    '{"y":',
    "\xff\xfe",
    "PK\x03\x04",
    "sep=",
    'sep="\n',
  );
  const tokens = fc.string({ unit: fc.constantFrom(...'xy10.,;\t\r\n" -%{}[]:\xe9', "Total") });
  const noise = fc.oneof(
    tokens,
    fc.uint8Array().map((b) => Buffer.from(b).toString("latin1")),
  );
  const text = fc.tuple(opening, noise).map((parts) => Buffer.from(parts.join(""), "latin1"));
  const bytes = fc.oneof({ arbitrary: text, weight: 10 }, damaged);
  const property = fc.asyncProperty(bytes, async (input) => {
    const result = await readRows(input).catch((error: unknown) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(OptilearnError);
    else expect(result).toHaveProperty("rows.0");
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});
