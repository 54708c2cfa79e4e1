import { betaQuantile } from "@optilearn/math";
import type { Allocation, TrafficPlan } from "@optilearn/tables";
import {
  allocationColumns,
  counted,
  methodText,
  percent,
  plusMinus,
  rowName,
} from "@optilearn/tables/internal/text";
import { barChart, intervalChart, type IntervalRow, mostChartRows } from "./charts/rows.js";
import { normalHalfWidth } from "./intervals.js";
import { facts, footer, page, section, warningsOf } from "./page/page.js";
import { table } from "./page/table.js";

/** The central 95% of the beta law with this mean and spread, which is exact for a beta belief. */
export function rateInterval({ mean, sd }: Pick<Allocation, "mean" | "sd">): [number, number] {
  const weight = (mean * (1 - mean)) / sd ** 2 - 1;
  if (!(weight > 0 && weight < Infinity))
    return [mean - normalHalfWidth * sd, mean + normalHalfWidth * sd];
  const at = (p: number): number => betaQuantile(p, mean * weight, (1 - mean) * weight);
  return [at(0.025), at(0.975)];
}

function nameOf(row: Allocation): string {
  return row.id || Object.values(row.features).join(", ") || rowName(row);
}

function answerOf(best: Allocation | null): string {
  if (!best) return "There are no trials yet, so nothing can be said of which is best.";
  const chance = `its chance of being best is ${percent(best.probabilityBest)}`;
  return best.probabilityBest >= 0.95
    ? `“${nameOf(best)}” is very likely the best: ${chance}.`
    : `“${nameOf(best)}” leads, but it is not settled: ${chance}.`;
}

export function trafficReport(plan: TrafficPlan): string {
  const { best, suggestions, candidates } = plan;
  const shown = suggestions.slice(0, mostChartRows);
  const rates = shown.map((row): IntervalRow => {
    const [low, high] = rateInterval(row);
    return {
      name: nameOf(row),
      mean: 100 * row.mean,
      interval: [100 * low, 100 * high],
      text: plusMinus(100 * row.mean, 100 * row.sd),
      standing: row.row === best?.row ? "first" : row.probabilityBest >= 0.05 ? "close" : "behind",
    };
  });
  const chances = shown.map((row) => {
    return { name: nameOf(row), share: row.probabilityBest, text: percent(row.probabilityBest) };
  });
  const part =
    shown.length < candidates
      ? ` These are ${shown.length} of ${counted(candidates, "candidate")}.`
      : "";
  return page("Next traffic", answerOf(best), [
    warningsOf(plan),
    best &&
      facts(
        ["Candidates", candidates.toLocaleString("en")],
        ["The leader's rate (%)", plusMinus(100 * best.mean, 100 * best.sd)],
        ["Expected loss if you settle now", `${(100 * best.expectedLoss).toFixed(3)} points`],
      ),
    section(
      "Rates",
      "Lines are 95% intervals, and ± is one standard deviation. ◆ leads; ● has at least a 5% " +
        `chance of being best; ○ has less.${part}`,
      intervalChart("rate of success (%)", rates),
    ),
    section(
      "Chance of being best",
      `From ${counted(plan.draws, "draw")} of all the rates together.`,
      barChart("chance of being best", chances),
    ),
    section(
      "Share the next traffic like this",
      "Rows count from 1, below the header.",
      table(allocationColumns(plan)),
    ),
    footer(methodText(plan.method)),
  ]);
}
