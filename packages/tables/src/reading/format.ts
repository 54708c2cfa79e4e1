export type DecimalMark = "point" | "comma";

/** Settles what a file leaves open. Each is detected unless it is given. */
export interface TableFormat {
  /** Such as "windows-1251" or "shift_jis". */
  readonly encoding?: string | undefined;
  /** One character. */
  readonly delimiter?: string | undefined;
  readonly decimal?: DecimalMark | undefined;
  /** The line that holds the column names, from 1. */
  readonly headerLine?: number | undefined;
  /** A workbook's sheet, by its name or by its number from 1. */
  readonly sheet?: string | undefined;
}
