// A workbook's values as text. It counts time in days.

export const dayMs = 86_400_000;

/** A spreadsheet shows 15 digits; what lies beyond would keep replicates apart. */
export function shownNumber(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** ISO 8601, rounded to `stepMs`. A time of day is stored as a moment of the calendar's day 0. */
export function dateText(ms: number, stepMs = 1000): string {
  const rounded = new Date(stepMs * Math.round(ms / stepMs));
  if (Number.isNaN(rounded.getTime())) return "#VALUE!";
  return rounded.toISOString().replace(/^1899-12-30T|(T00:00:00)?\.000Z$|Z$/g, "");
}

/** Hours, minutes and seconds, in which the hours go on past 24. */
export function durationText(ms: number, stepMs: number): string {
  const length = stepMs * Math.round(Math.abs(ms) / stepMs);
  if (!Number.isSafeInteger(length)) return "#VALUE!";
  const hours = String(Math.floor(length / 3_600_000)).padStart(2, "0");
  const rest = new Date(length % 3_600_000).toISOString().slice(13, -1).replace(".000", "");
  return `${ms < 0 && length > 0 ? "-" : ""}${hours}${rest}`;
}

export function cellText(value: unknown): string {
  if (value instanceof Date) return dateText(value.getTime());
  if (typeof value === "number") return shownNumber(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "string" ? value : "";
}
