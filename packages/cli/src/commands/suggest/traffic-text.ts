import type { Allocation, TrafficPlan } from "@optilearn/tables";
import {
  allocationColumns,
  counted,
  methodText,
  percent,
  rowName,
} from "@optilearn/tables/internal/text";
import { grid } from "../../terminal/grid.js";

function verdict(best: Allocation | null): string {
  if (!best) return "There are no trials yet.";
  const loss = (100 * best.expectedLoss).toFixed(3);
  return (
    `Best so far: ${rowName(best)}, whose chance of being best is ${percent(best.probabilityBest)}.\n` +
    `Settling on it now is expected to lose ${loss} percentage points against the true best.`
  );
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
