import * as Plot from "@observablehq/plot";
import { type Markup, markup } from "../page/html.js";
import { blue, grey, ink, vermilion } from "../page/style.js";
import { bottomAxis, chart, fitted, svg, thinned, tickText } from "./chart.js";

/** NaN where there is no figure, which leaves a gap. */
export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
}

export interface Curve {
  readonly name: string;
  readonly points: readonly CurvePoint[];
}

const pens = [
  { colour: vermilion, dashes: "none", symbol: "diamond2" },
  { colour: blue, dashes: "7 3", symbol: "circle" },
  { colour: "#009e73", dashes: "2 3", symbol: "square" },
  { colour: "#cc79a7", dashes: "9 3 2 3", symbol: "triangle" },
  { colour: "#e69f00", dashes: "13 4", symbol: "star" },
  { colour: ink, dashes: "4 4", symbol: "cross" },
] as const;
type Pen = (typeof pens)[number];

const xy = { x: "x", y: "y" };

function stroke(points: readonly object[], { colour, dashes }: Pen): Plot.Markish {
  return Plot.line(points, { ...xy, stroke: colour, strokeDasharray: dashes, strokeWidth: 2 });
}

function dots(points: readonly object[], { colour, symbol }: Pen): Plot.Markish {
  return Plot.dot(points, { ...xy, fill: colour, symbol, r: 4 });
}

function band(points: readonly CurvePoint[], fill: string): Plot.Markish {
  const edge = (side: number) => (point: CurvePoint) => point.y + side * point.halfWidth;
  return Plot.areaY(points, { x: "x", y1: edge(-1), y2: edge(1), fill, fillOpacity: 0.14 });
}

function frame(xLabel: string, yLabel: string, marks: Plot.Markish[]): Markup {
  return chart(`${yLabel} against ${xLabel}`, (width, isNarrow) => ({
    height: isNarrow ? 260 : 320,
    ...{ marginLeft: 52, marginRight: 18, marginTop: 30, marginBottom: 46 },
    x: {
      ...bottomAxis(xLabel, width),
      tickFormat: (x: number) => (Number.isInteger(x) ? tickText(x) : ""),
    },
    y: {
      ...{ label: fitted(yLabel, width - 10), labelArrow: "none", grid: true, nice: true },
      ...{ ticks: 5, tickSize: 0, tickFormat: tickText },
    },
    marks,
  }));
}

function panel(xLabel: string, yLabel: string, curves: readonly Curve[]): Markup {
  const keys = curves.map(({ name }, k) => {
    const line = [0, 1, 2].map((x) => ({ x, y: 0 }));
    const marks = [stroke(line, pens[k]!), dots([line[1]!], pens[k]!)];
    return markup`<li>${svg({ width: 38, height: 14, margin: 0, axis: null, marks })}${name}</li>`;
  });
  const lines = curves.map(({ points }) => thinned(points, 120));
  return markup`<ul class="legend">${keys}</ul>${frame(xLabel, yLabel, [
    lines.map((points, k) => band(points, pens[k]!.colour)),
    lines
      .map((points, k) => [stroke(points, pens[k]!), dots(points.slice(-1), pens[k]!)])
      .reverse(),
  ])}`;
}

/** Lines with bands. More than can be told apart take further panels, each with the first curve. */
export function curveChart(xLabel: string, yLabel: string, curves: readonly Curve[]): Markup {
  const [first, ...rest] = curves;
  const panels = [];
  do panels.push(panel(xLabel, yLabel, [first!, ...rest.splice(0, pens.length - 1)]));
  while (rest.length > 0);
  return markup`${panels}`;
}

/** Predictions with their band, the measured results as rings, and the chosen as diamonds. */
export function predictionChart(
  outcome: string,
  predictions: readonly CurvePoint[],
  measured: readonly CurvePoint[],
  chosen: readonly CurvePoint[],
): Markup {
  const line = thinned(predictions, 250);
  return frame("candidates, best prediction first", outcome, [
    band(line, blue),
    Plot.line(line, { ...xy, stroke: blue, strokeWidth: 2 }),
    Plot.dot(thinned(measured, 300), { ...xy, stroke: grey, r: 3 }),
    Plot.dot(thinned(chosen, 100), {
      ...{ ...xy, symbol: "diamond2", r: 6 },
      ...{ fill: vermilion, stroke: "white", strokeWidth: 1 },
    }),
  ]);
}
