import type { ExperimentPlan, Prediction } from "@optilearn/tables";
import {
  counted,
  figure,
  methodText,
  oneLine,
  plusMinus,
  rowName,
  suggestionColumns,
} from "@optilearn/tables/internal/text";
import { grid } from "../../terminal/grid.js";

function suggestionsText(plan: ExperimentPlan): string {
  const { suggestions, outcome, goal } = plan;
  if (suggestions.length === 0) return "Nothing is left to run.";
  const columns = suggestionColumns(plan);
  const these = suggestions.length === 1 ? "this" : `these ${suggestions.length}`;
  return `Run ${these} next, for the ${goal === "minimize" ? "lowest" : "highest"} ${outcome}:\n\n${grid(columns)}`;
}

function leadersText({ best, predictedBest, outcome, columns }: ExperimentPlan): string {
  if (!best || !predictedBest) return "There are no results yet, so these are a place to start.";
  const settings = ({ features }: Prediction): string[] => {
    const pairs = columns.features.map((name) => oneLine(`${name} = ${features[name]}`));
    const line = pairs.join(", ");
    return (line.length > 0 && line.length < 98 ? [line] : pairs).map((text) => `  ${text}`);
  };
  const average = best.count > 1 ? ` (average of ${best.count})` : "";
  const lines = [
    `Best so far: ${rowName(best)}, ${outcome} ${figure(best.observed!)}${average}`,
    ...settings(best),
  ];
  if (predictedBest.row !== best.row && predictedBest.mean !== best.mean) {
    const { mean, sd } = predictedBest;
    lines.push(`Best prediction: ${rowName(predictedBest)}, ${outcome} ${plusMinus(mean, sd)}`);
  }
  return lines.join("\n");
}

export function experimentsText(plan: ExperimentPlan): string {
  const { candidates, measured, results, failed, pending, method } = plan;
  const others = (failed ? `, ${failed} failed` : "") + (pending ? `, ${pending} under way` : "");
  const replicates = results > measured ? ` (${counted(results, "result")})` : "";
  const key = results > 0 ? " ± is one standard deviation of the prediction." : "";
  return [
    suggestionsText(plan),
    leadersText(plan),
    `${measured} of ${counted(candidates, "candidate")} measured${replicates}${others}.${key}\n${methodText(method)}`,
  ].join("\n\n");
}
