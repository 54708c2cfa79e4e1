import { dateText, dayMs, durationText, shownNumber } from "./workbook-values.js";

/** The text of a number in one style of cell. */
export type NumberFormat = (value: number) => string;

/** Those of the formats with a fixed id that show a percentage or a time. */
const builtInCodes = Object.entries({
  9: "0%",
  10: "0.00%",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
});

/** A time on a later day than this is taken for a moment whose date is hidden. */
const longestClockDays = 366;

const attributes = (tag: string): Record<string, string | undefined> =>
  Object.fromEntries(Array.from(tag.matchAll(/\s(\w+)=(["'])(.*?)\2/g), (m) => [m[1]!, m[3]]));

/** The attributes of each `child` in the element `parent`. */
function childrenOf(xml: string, parent: string, child: string): ReturnType<typeof attributes>[] {
  const inside = xml.split(new RegExp(`</?(?:\\w+:)?${parent}\\b`))[1] ?? "";
  const tags = inside.matchAll(new RegExp(`<(\\w+:)?${child}\\b[^<]*`, "g"));
  return Array.from(tags, ([tag]) => attributes(tag));
}

/** Undefined for a format that the workbook reader gets right. */
function formatOf(code: string, epochMs: number): NumberFormat | undefined {
  // What is quoted or escaped is only a label, and other brackets hold a colour, test or locale.
  const labels = /&quot;.*?&quot;|".*?"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|am\/pm/g;
  const tokens = code.toLowerCase().replace(labels, "");
  if (tokens.includes("%")) return (value) => `${shownNumber(100 * value)}%`;
  const isElapsed = tokens.includes("[");
  const isTime = /^[^0#?]*(h|s)/.test(tokens) && /h.*m|m.*s|s[.,]0/.test(tokens);
  if (!isElapsed && !isTime) return undefined;
  const stepMs = /s\]?[.,]0/.test(tokens) ? 1 : 1000;
  const hasDate = /[dy]/.test(tokens);
  return (days) =>
    isElapsed || (!hasDate && days < longestClockDays)
      ? durationText(days * dayMs, stepMs)
      : dateText(epochMs + days * dayMs, stepMs);
}

/**
 * The format of each style of cell. Conditional formats have codes too, under ids that may clash
 * with these, and do not count.
 */
export function numberFormats(styles: string, isFrom1904: boolean): (NumberFormat | undefined)[] {
  const codes = new Map(builtInCodes);
  for (const { numFmtId = "", formatCode = "" } of childrenOf(styles, "numFmts", "numFmt")) {
    codes.set(numFmtId, formatCode);
  }
  const epochMs = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  // No spreadsheet takes a longer code, and the patterns would take quadratic time over one.
  const formats = new Map(
    Array.from(codes, ([id, code]) => [id, formatOf(code.slice(0, 1024), epochMs)]),
  );
  return childrenOf(styles, "cellXfs", "xf").map(({ numFmtId = "" }) => formats.get(numFmtId));
}
