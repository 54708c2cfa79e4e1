import { didYouMean, OptilearnError } from "@optilearn/core";
import { zipSync } from "fflate";
import readWorkbook, { type Sheet } from "read-excel-file/node";
import { messageOf } from "../files/file-error.js";
import { quoted } from "../text/words.js";
import { headRows, namesAny } from "./header.js";
import { looseName, type Table } from "./table.js";
import { TableBuilder, type TableRequest } from "./table-builder.js";
import { percentStyles, shownNumber, uncalculated, withShownText } from "./workbook-cells.js";
import { unpackWorkbook } from "./workbook-parts.js";

/** ISO 8601, to the second. A time of day is stored as a moment of the calendar's day 0. */
function dateText(date: Date): string {
  const rounded = new Date(1000 * Math.round(date.getTime() / 1000));
  if (Number.isNaN(rounded.getTime())) return "#VALUE!";
  return rounded.toISOString().replace(/^1899-12-3[01]T|(T00:00:00)?\.000Z$/g, "");
}

function cellText(value: unknown): string {
  if (value instanceof Date) return dateText(value);
  if (typeof value === "number") return shownNumber(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value : "";
}

async function readSheets(bytes: Buffer, source: string): Promise<Sheet[]> {
  try {
    const parts = unpackWorkbook(bytes, source);
    const percents = percentStyles(parts["xl/styles.xml"]?.toString() ?? "");
    for (const [name, part] of Object.entries(parts)) {
      if (!part.includes("sheetData")) continue;
      parts[name] = Buffer.from(withShownText(part.toString(), percents, source));
    }
    return await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })));
  } catch (error) {
    if (error instanceof OptilearnError) throw error;
    throw new OptilearnError(
      "invalid-file",
      `${source} is not a readable .xlsx workbook (${messageOf(error)}). Save it as .xlsx or CSV.`,
    );
  }
}

function chooseSheet(
  sheets: Sheet[],
  { source, sheet, expected, setting }: TableRequest,
): Sheet | undefined {
  const listed = (some: Sheet[]): string => some.map((s) => quoted(s.sheet)).join(", ");
  if (sheet !== undefined) {
    const named = sheets.find((s) => looseName(s.sheet) === looseName(sheet));
    const chosen = named ?? sheets[Number(sheet) - 1];
    if (chosen) return chosen;
    const nearest = didYouMean(
      sheet,
      sheets.map((s) => s.sheet),
    );
    throw new OptilearnError(
      "invalid-option",
      `${source} has no sheet ${quoted(sheet)}.${nearest} Its sheets are ${listed(sheets)}.`,
    );
  }
  const used = sheets.filter(({ data }) => data.length > 0);
  const naming = used.filter(({ data }) =>
    data.slice(0, headRows).some((row) => namesAny(row.map(cellText), expected)),
  );
  const possible = naming.length > 0 ? naming : used;
  if (possible.length <= 1) return possible[0];
  throw new OptilearnError(
    "invalid-file",
    `${source}: the table could be on any of the sheets ${listed(possible)}. Choose with ${setting("sheet")}.`,
  );
}

export async function readWorkbookTable(bytes: Buffer, request: TableRequest): Promise<Table> {
  const sheet = chooseSheet(await readSheets(bytes, request.source), request);
  if (sheet?.data.some((row) => row.includes(uncalculated))) {
    request.warn(
      "uncalculated-formula",
      `${request.source} has formulas with no stored result, read as ${uncalculated}. ` +
        "Open it in a spreadsheet and save it again.",
    );
  }
  const builder = new TableBuilder(request);
  sheet?.data.forEach((row, i) => builder.add(row.map(cellText), i + 1));
  return builder.finish();
}
