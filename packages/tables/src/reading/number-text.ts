import { narrowed } from "./full-width.js";

/** What a cell is worth under each decimal mark; NaN where that mark cannot read it. */
export interface Readings {
  readonly point: number;
  readonly comma: number;
  /** The percent or currency sign, or "". */
  readonly unit: string;
}

const missing = /^(|n\.?a\.?|#?n\/a|null|[-–—−]+)$/i;
/** Most cells are like this, and could not be read with a decimal comma as another number. */
const simple = /^(?![+-]?[1-9]\d{0,2}\.\d{3}$)[+-]?\d{1,15}(\.\d+)?$/;
const plain = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const unitSign = /\s*(%|(?:US|[ACR])?\p{Sc})\s*/u;
const signOutside = /^[+-]?\s*(?:US|[ACR])?[%\p{Sc}]|[%\p{Sc}]$/u;

/** The patterns below would take quadratic time over a long text. */
const longestNumber = 400;

const grouped = {
  // The second form is the Indian one, 12,34,567.
  point: /^[+-]?([1-9]\d{0,2}([, '’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?$/,
};

/** Whether a cell says "no value yet". */
export function isMissing(cell: string): boolean {
  return missing.test(cell);
}

function finite(text: string): number {
  const value = plain.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Reads a number with its thousands separators and signs. "12%" is 12, as it is shown. */
export function readNumber(cell: string): Readings {
  if (simple.test(cell)) {
    const point = Number(cell);
    return { point, comma: cell.includes(".") ? NaN : point, unit: "" };
  }
  if (cell.length > longestNumber) return { point: NaN, comma: NaN, unit: "" };
  let text = narrowed(cell)
    .replace(/\s/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/^\((.*[\p{Sc}.,].*)\)$/u, "-$1");
  const unit = signOutside.test(text) ? unitSign.exec(text)![1]! : "";
  if (unit !== "") text = text.replace(unitSign, "");

  const point = finite(grouped.point.test(text) ? text.replace(/[, '’]/g, "") : text);
  const bare = grouped.comma.test(text) ? text.replace(/[. '’]/g, "") : text;
  return { point, comma: bare.includes(".") ? NaN : finite(bare.replace(",", ".")), unit };
}

export function isNumber(cell: string): boolean {
  const { point, comma } = readNumber(cell);
  return !Number.isNaN(point) || !Number.isNaN(comma);
}

/** How many cells are numbers, and how many are neither numbers nor missing. */
export function tally(cells: readonly string[]): { numbers: number; words: number } {
  const known = new Map<string, boolean>();
  let [numbers, words] = [0, 0];
  for (const cell of cells) {
    if (isMissing(cell)) continue;
    const numeric = known.get(cell) ?? isNumber(cell);
    if (known.size < 1024) known.set(cell, numeric);
    if (numeric) numbers++;
    else words++;
  }
  return { numbers, words };
}
