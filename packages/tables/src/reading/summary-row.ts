import { isMissing, readNumber } from "./number-text.js";
import type { Column, Table } from "./table.js";

const summaryLabel = /^((grand )?totals?|sum|average|mean):?$/i;

/** Whether the last cell is, but for rounding, the sum or the average of those above it. */
function endsInSummary({ cells }: Column): boolean {
  if (isMissing(cells.at(-1)!)) return false;
  const readings = cells.filter((cell) => !isMissing(cell)).map(readNumber);
  const last = readings.pop()!;
  return (["point", "comma"] as const).some((mark) => {
    const sum = readings.reduce((total, reading) => total + reading[mark], 0);
    const isLast = (value: number): boolean =>
      Math.abs(value - last[mark]) < Math.abs(value) / 1000;
    return readings.length > 1 && (isLast(sum) || isLast(sum / readings.length));
  });
}

/** Leaves out a closing row of totals, which would otherwise pass for the best result. */
export function withoutSummaryRow(table: Table): Table {
  const { source, columns, lines } = table;
  const last = lines.length - 1;
  const labelled = columns.find(({ cells }) => cells[last] !== "");
  const label = labelled?.cells[last] ?? "";
  if (!summaryLabel.test(label) || labelled!.cells.indexOf(label) < last) return table;
  const subject = `${source}, row ${last + 1} ("${label}")`;
  if (!columns.some(endsInSummary)) {
    table.warn(
      "summary-row",
      `${subject} is read as data. If it sums up the other rows, delete it.`,
    );
    return table;
  }
  table.warn("summary-row", `${subject} sums up the other rows, and was left out.`);
  return {
    ...table,
    columns: columns.map(({ name, cells }) => ({ name, cells: cells.slice(0, last) })),
    lines: lines.slice(0, last),
  };
}
