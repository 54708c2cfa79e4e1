import type { ExperimentPlan, TrafficPlan } from "@optilearn/tables";
import { toCsv } from "../../files/write-csv.js";

/** The suggested rows, each followed by its `figures` under `titles`. */
function suggestionsCsv(
  { columns, suggestions }: ExperimentPlan | TrafficPlan,
  titles: readonly string[],
  figures: readonly (readonly number[])[],
): string {
  const optional = (text?: string): string[] => (text === undefined ? [] : [text]);
  return toCsv([
    ["row", ...optional(columns.id), ...columns.features, ...titles],
    ...suggestions.map(({ row, id, features }, i) => [
      row,
      ...optional(id),
      ...columns.features.map((name) => features[name]!),
      ...figures[i]!,
    ]),
  ]);
}

export function experimentsCsv(plan: ExperimentPlan): string {
  const figures = plan.suggestions.map(({ mean, sd }) => [mean, sd]);
  return suggestionsCsv(plan, [`predicted ${plan.outcome}`, "sd"], figures);
}

export function trafficCsv(plan: TrafficPlan): string {
  const figures = plan.suggestions.map((s) => [s.mean, s.sd, s.probabilityBest, s.share]);
  return suggestionsCsv(plan, ["rate", "sd", "chance of being best", "share"], figures);
}
