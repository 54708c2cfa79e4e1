import { didYouMean, OptilearnError } from "@optilearn/core";
import { unzipSync } from "fflate";
import readWorkbook, { type Sheet } from "read-excel-file/node";
import { messageOf } from "../files/file-error.js";
import { checkSize } from "../files/read-bytes.js";
import { quoted } from "../terminal/text.js";
import { headRows, namesAny } from "./header.js";
import { TableBuilder, type TableRequest } from "./table-builder.js";
import { looseName, type Table } from "./table.js";

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "") ?? "#VALUE!";
  // A spreadsheet shows 15 digits; what lies beyond would keep replicates apart.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value : "";
}

async function readSheets(bytes: Buffer, source: string): Promise<Sheet[]> {
  try {
    let unpacked = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        checkSize((unpacked += originalSize), `${source}, unpacked,`);
        return false;
      },
    });
    return await readWorkbook(bytes);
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
  { source, sheet, expected }: TableRequest,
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
    `${source}: the table could be on any of the sheets ${listed(possible)}. Choose with --sheet.`,
  );
}

export async function readWorkbookTable(bytes: Buffer, request: TableRequest): Promise<Table> {
  const sheet = chooseSheet(await readSheets(bytes, request.source), request);
  const builder = new TableBuilder(request);
  sheet?.data.forEach((row, i) => builder.add(row.map(cellText), i + 1));
  return builder.finish();
}
