import type { Decision, Description, Explanation, Recommendation, Warning } from "@optilearn/core";
import {
  counted,
  figure,
  type GridColumn,
  oneLine,
  percent,
  plusMinus,
} from "@optilearn/tables/internal/text";
import { grid } from "../../terminal/grid.js";

function cellText(value: unknown): string {
  if (typeof value === "number") return figure(value);
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
}

/** A column for each key that some row has. */
function table<Row>(rows: readonly Row[], keys: readonly (keyof Row & string)[]): string {
  const columns = keys.flatMap((title): GridColumn[] => {
    const values = rows.map((row) => row[title]);
    const first = values.find((value) => value !== undefined);
    if (first === undefined) return [];
    const align = typeof first === "number" ? "right" : "left";
    return [{ title, cells: values.map(cellText), align }];
  });
  return grid(columns);
}

export function decisionsText(decisions: readonly Decision[]): string {
  if (decisions.length === 0) return "No decision awaits an outcome.";
  return table(decisions, ["id", "alternative", "propensity", "against", "features"]);
}

export function explanationText(rows: readonly Explanation[]): string {
  return table(rows, ["alternative", "mean", "sd", "count", "score", "probability", "retired"]);
}

export function partsText({ belief, policy, pickedBelief, whyBelief }: Description): string {
  const parts = `The belief is ${belief.use}, and the policy ${policy.use}.`;
  if (!pickedBelief) return parts;
  return `${parts}\n${oneLine(`The belief has picked ${pickedBelief.use}. ${whyBelief ?? ""}`.trim())}`;
}

/** With its remedy in terms of commands. */
export function warningText({ message }: Warning): string {
  return message.replace("call closeWindows()", "run `study close-windows`");
}

export function recommendationText(best: Recommendation): string {
  const { alternative, features, mean, sd, count, probabilityBest, expectedLoss, shortlist } = best;
  const name = features ? `${alternative} ${JSON.stringify(features)}` : alternative;
  return [
    `Best so far: ${name}, at ${plusMinus(mean, sd)} after ${counted(count, "outcome")}.`,
    `Chance that it is the best: ${percent(probabilityBest)}.`,
    `Expected loss from settling on it: ${figure(Number(expectedLoss.toPrecision(2)))}.`,
    ...(shortlist ? [`Shortlist: ${shortlist.join(", ")}.`] : []),
  ]
    .map(oneLine)
    .join("\n");
}
