import * as Plot from "@observablehq/plot";
import { type Markup, markup } from "../page/html.js";
import { note } from "../page/page.js";
import { blue, grey, ink, vermilion } from "../page/style.js";
import { bottomAxis, chart, fitted } from "./chart.js";

/** A longer chart is no longer read at a glance; its table has the rest. */
export const mostChartRows = 24;

interface Row {
  readonly name: string;
  /** Printed at the end of the row. */
  readonly text?: string;
}

/** Row `i` lies at y = i. Its name stands to its left, or above it on a phone. */
function rowChart(
  description: string,
  all: readonly Row[],
  x: (width: number) => Plot.ScaleOptions,
  marks: Plot.Markish[],
): Markup {
  const rows = all.slice(0, mostChartRows);
  const longest = (texts: string[]): number => 8 * Math.max(0, ...texts.map((t) => t.length));
  const textWidth = longest(rows.map(({ text = "" }) => text));
  const nameWidth = Math.min(260, 1.25 * longest(rows.map(({ name }) => name)) + 16);
  const figure = chart(description, (width, isNarrow) => {
    const [marginLeft, marginRight] = isNarrow ? [14, 14] : [nameWidth + 16, textWidth + 20];
    const room = isNarrow ? width - textWidth - 8 : nameWidth;
    const line = { y: (_: Row, i: number) => i, dy: isNarrow ? -19 : 0, fill: ink };
    const halo = { stroke: "white", strokeWidth: 4 };
    const axis = x(width - (isNarrow ? 0 : marginLeft + marginRight));
    const marginBottom = axis.label ? 46 : 26;
    return {
      height: rows.length * (isNarrow ? 50 : 32) + marginBottom + 4,
      ...{ marginLeft, marginRight, marginBottom, marginTop: 4 },
      x: axis,
      y: { axis: null, domain: isNarrow ? [rows.length - 0.7, -0.7] : [rows.length - 0.5, -0.5] },
      marks: [
        marks,
        Plot.text(rows, {
          ...{ ...line, ...halo, frameAnchor: "left", dx: 1 - marginLeft },
          text: ({ name }: Row) => fitted(name, room),
        }),
        Plot.text(rows, {
          ...{ ...line, ...halo, frameAnchor: "right", dx: marginRight - 1, fontWeight: 600 },
          text: ({ text = "" }: Row) => text,
        }),
      ],
    };
  });
  const isCut = rows.length < all.length;
  return markup`${figure}${isCut && note(`The first ${rows.length} of ${all.length}.`)}`;
}

export interface IntervalRow extends Row {
  readonly mean: number | null;
  readonly interval: readonly [number, number] | null;
  /** A diamond, a filled dot or a hollow one. */
  readonly standing: "first" | "close" | "behind";
}

const standings = {
  first: { symbol: "diamond2", stroke: vermilion, fill: vermilion, r: 5.5 },
  close: { symbol: "circle", stroke: blue, fill: blue, r: 4 },
  behind: { symbol: "circle", stroke: grey, fill: "white", r: 4 },
} as const;

/** Estimates with their intervals, against a dashed line at `reference`. */
export function intervalChart(
  label: string,
  all: readonly IntervalRow[],
  reference?: number,
): Markup {
  const rows = all.slice(0, mostChartRows);
  const points = rows.map(({ mean, interval, standing }, y) => {
    return { x: mean ?? NaN, x1: interval?.[0] ?? NaN, x2: interval?.[1] ?? NaN, y, standing };
  });
  const marks = Object.entries(standings).map(([standing, style]) => {
    const own = points.filter((point) => point.standing === standing);
    return [
      Plot.ruleY(own, { x1: "x1", x2: "x2", y: "y", stroke: style.stroke, strokeWidth: 2.5 }),
      Plot.dot(own, { x: "x", y: "y", ...style }),
    ];
  });
  const line = Plot.ruleX([reference ?? NaN], { stroke: grey, strokeDasharray: "4 3" });
  const x = (width: number): Plot.ScaleOptions => ({
    ...bottomAxis(label, width),
    grid: true,
    inset: 10,
  });
  return rowChart(`Estimates and intervals of ${label}`, all, x, [line, marks]);
}

export interface BarRow extends Row {
  readonly share: number;
  /** A share to compare with, drawn as a tick. */
  readonly baseline?: number;
}

export function barChart(label: string, all: readonly BarRow[]): Markup {
  const rows = all.slice(0, mostChartRows);
  const across = (half: number): Plot.RectOptions => ({
    y1: (_: BarRow, i: number) => i - half,
    y2: (_: BarRow, i: number) => i + half,
  });
  const x = (width: number): Plot.ScaleOptions => ({
    ...bottomAxis(label, width),
    tickFormat: (share: number) => `${Number((100 * share).toPrecision(3))}%`,
    grid: true,
  });
  return rowChart(`Bars of the ${label}`, all, x, [
    Plot.rect(rows, { ...across(0.15), x1: 0, x2: "share", fill: blue }),
    Plot.ruleX(rows, {
      ...across(0.22),
      x: ({ baseline }: BarRow) => baseline ?? NaN,
      stroke: ink,
      strokeWidth: 2.5,
    }),
  ]);
}

/** Shares as shaded cells, each with its percentage written in it. */
export function shareGrid(
  label: string,
  columns: readonly string[],
  all: readonly (Row & { readonly shares: readonly number[] })[],
): Markup {
  const rows = all.slice(0, mostChartRows);
  const cells = rows.flatMap(({ shares }, y) => shares.map((share, x) => ({ x, y, share })));
  type Cell = (typeof cells)[number];
  const most = Math.max(...cells.map(({ share }) => share));
  const x = (width: number): Plot.ScaleOptions => ({
    ...bottomAxis(label, width),
    domain: [-0.5, columns.length - 0.5],
    ticks: [...columns.keys()],
    tickFormat: (k: number) => columns[k]!,
  });
  const edge = (axis: "x" | "y", by: number) => (cell: Cell) => cell[axis] + by;
  return rowChart(`Percentage of experiments by ${label}`, all, x, [
    Plot.rect(cells, {
      ...{ x1: edge("x", -0.48), x2: edge("x", 0.48), y1: edge("y", 0), y2: edge("y", 0) },
      ...{ insetTop: -10, insetBottom: -10, rx: 2, fill: blue },
      // Short of full strength, so that dark text can be read on every cell.
      fillOpacity: { value: ({ share }: Cell) => 0.04 + (0.6 * share) / most, scale: null },
    }),
    Plot.text(cells, { x: "x", y: "y", text: ({ share }: Cell) => (100 * share).toFixed(0) }),
  ]);
}
