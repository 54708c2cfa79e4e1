import { methodText } from "../../parts/method.js";
import { percent, plusMinus } from "../../terminal/figures.js";
import { grid, type GridColumn } from "../../terminal/grid.js";
import { counted } from "../../terminal/text.js";
import { figureColumn, identityColumns, rowName } from "./rows.js";
import type { Allocation, TrafficPlan } from "./traffic.js";

function verdict(best: Allocation | null): string {
  if (!best) return "There are no trials yet.";
  const loss = (100 * best.expectedLoss).toFixed(3);
  return (
    `Best so far: ${rowName(best)}, whose chance of being best is ${percent(best.probabilityBest)}.\n` +
    `Settling on it now is expected to lose ${loss} percentage points against the true best.`
  );
}

export function allocationColumns(plan: TrafficPlan): GridColumn[] {
  const { suggestions } = plan;
  // An id says which row this is; further columns play no part in the answer.
  const features = plan.columns.id === undefined ? plan.columns.features : [];
  const column = (title: string, cell: (row: Allocation) => string | number): GridColumn =>
    figureColumn(title, suggestions.map(cell));
  return [
    ...identityColumns({ suggestions, columns: { ...plan.columns, features } }),
    column("successes", (row) => row.successes),
    column("trials", (row) => row.trials),
    column("rate (%)", (row) => plusMinus(100 * row.mean, 100 * row.sd)),
    column("chance best", (row) => percent(row.probabilityBest)),
    column("send next", (row) => percent(row.share)),
  ];
}

export function trafficText(plan: TrafficPlan): string {
  const { suggestions, candidates, draws } = plan;
  const shown = suggestions.length < candidates ? `${suggestions.length} of ` : "";
  return [
    `Share the next traffic like this (${shown}${counted(candidates, "candidate")}):`,
    grid(allocationColumns(plan)),
    verdict(plan.best),
    `± is one standard deviation. Chances come from ${counted(draws, "draw")}.\n${methodText(plan.method)}`,
  ].join("\n\n");
}
