import { didYouMean, OptilearnError } from "@optilearn/core";
import { zipSync } from "fflate";
import readWorkbook, { type Sheet } from "read-excel-file/node";
import { messageOf } from "../files/file-error.js";
import { quoted } from "../text/words.js";
import { headRows, namesAny } from "./header.js";
import { looseName, type Table } from "./table.js";
import { TableBuilder, type TableRequest } from "./table-builder.js";
import { uncalculated, withShownText } from "./workbook-cells.js";
import { numberFormats } from "./workbook-formats.js";
import { unpackWorkbook } from "./workbook-parts.js";
import { cellText } from "./workbook-values.js";

const from1904 = /(<(?:\w+:)?workbookPr\s[^<]*?date1904\s*=\s*["'])\s*(?:1|true)\s*(?=["'])/i;

async function readSheets(bytes: Buffer, source: string): Promise<Sheet[]> {
  try {
    const parts = unpackWorkbook(bytes, source);
    const book = parts["xl/workbook.xml"]?.toString() ?? "";
    const isFrom1904 = from1904.test(book);
    // The reader knows only one of the two ways to write that.
    if (isFrom1904)
      parts["xl/workbook.xml"] = Buffer.from(book.replace(from1904, (_, key) => `${key}1`));
    const formats = numberFormats(parts["xl/styles.xml"]?.toString() ?? "", isFrom1904);
    for (const [name, part] of Object.entries(parts)) {
      if (!part.includes("sheetData")) continue;
      parts[name] = Buffer.from(withShownText(part.toString(), formats, source));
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
