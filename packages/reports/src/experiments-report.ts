import type { ExperimentDetails, ExperimentPlan, Prediction } from "@optilearn/tables";
import {
  counted,
  figure,
  figureColumn,
  methodText,
  plusMinus,
  rowName,
  suggestionColumns,
} from "@optilearn/tables/internal/text";
import { predictionChart } from "./charts/curves.js";
import { barChart, intervalChart, type IntervalRow } from "./charts/rows.js";
import { normalHalfWidth } from "./intervals.js";
import type { Content } from "./page/html.js";
import { facts, footer, page, section, warningsOf } from "./page/page.js";
import { foldedTable, nameColumn, shareText, table } from "./page/table.js";

function answerOf({ suggestions, best, outcome, goal }: ExperimentPlan): string {
  const soFar = best
    ? `The ${goal === "minimize" ? "lowest" : "highest"} ${outcome} so far is ${figure(best.observed!)}, in row ${best.row}.`
    : "There are no results yet, so this is a place to start.";
  const rows = suggestions.map(({ row }) => String(row));
  if (rows.length === 0) return `Nothing is left to run. ${soFar}`;
  if (rows.length > 6) return `Run the ${counted(rows.length, "row")} below next. ${soFar}`;
  const list = new Intl.ListFormat("en-GB").format(rows);
  return `Run ${rows.length === 1 ? "row" : "rows"} ${list} next. ${soFar}`;
}

function expectations({ suggestions, best, outcome }: ExperimentPlan): Content {
  if (!best || suggestions.length === 0) return null;
  const row = (
    name: string,
    { mean, sd }: Prediction,
    standing: IntervalRow["standing"],
  ): IntervalRow => {
    const interval = [mean - normalHalfWidth * sd, mean + normalHalfWidth * sd] as const;
    return { name, mean, interval, standing, text: plusMinus(mean, sd) };
  };
  const rows = [
    row(`best so far, ${rowName(best)}`, best, "behind"),
    ...suggestions.map((suggestion) => row(rowName(suggestion), suggestion, "first")),
  ];
  return section(
    "What to expect",
    "Predictions with 95% intervals; the dashed line is the best result so far. A row may be " +
      "worth running because it looks good, or because little is known about it.",
    intervalChart(`predicted ${outcome}`, rows, best.observed),
  );
}

function everyCandidate(plan: ExperimentPlan, { predictions }: ExperimentDetails): Content {
  const sign = plan.goal === "minimize" ? 1 : -1;
  const ranked = predictions
    .toSorted((a, b) => sign * (a.mean - b.mean))
    .map((p, rank) => ({ ...p, x: rank + 1, y: p.mean, halfWidth: normalHalfWidth * p.sd }));
  const measured = ranked.filter(({ count }) => count > 0);
  const top = ranked.slice(0, 20);
  return section(
    "Every candidate",
    "The line is the prediction, with a 95% band. ○ is a measured result and ◆ a row to run. " +
      "The model has seen these results, so their closeness to the line is no test of it.",
    predictionChart(
      plan.outcome,
      ranked,
      measured.map((point) => ({ ...point, y: point.observed! })),
      ranked.filter(({ suggested }) => suggested),
    ),
    foldedTable(
      [
        nameColumn(
          "row",
          top.map(({ row }) => String(row)),
        ),
        figureColumn(
          "predicted",
          top.map(({ y, sd }) => plusMinus(y, sd)),
        ),
        figureColumn(
          "measured",
          top.map(({ observed }) => (observed === undefined ? "not yet" : figure(observed))),
        ),
      ],
      "The best predictions",
    ),
  );
}

function features(plan: ExperimentPlan, { featureShares: shares }: ExperimentDetails): Content {
  // Equal shares mean that the belief knows nothing yet.
  if (shares.every(({ share }) => share === shares[0]!.share)) return null;
  const rows = shares.map(({ name, share }) => ({ name, share, text: shareText(share) }));
  return section(
    "Which features matter",
    `How much the predicted ${plan.outcome} moves when one feature alone is changed. This is the ` +
      `model's view after ${counted(plan.results, "result")}, and may shift as more come in.`,
    barChart("share of the total effect", rows),
    foldedTable([
      nameColumn(
        "feature",
        rows.map(({ name }) => name),
      ),
      figureColumn(
        "share",
        rows.map(({ text }) => text),
      ),
    ]),
  );
}

export function experimentsReport(plan: ExperimentPlan): string {
  const { suggestions, predictedBest: top, outcome, method, details } = plan;
  const key = "Rows count from 1, below the header.";
  return page(`Next experiments · ${outcome}`, answerOf(plan), [
    warningsOf(plan),
    facts(
      ["Candidates", plan.candidates.toLocaleString("en")],
      ["Measured", plan.measured.toLocaleString("en")],
      top
        ? [`Best prediction, row ${top.row}`, plusMinus(top.mean, top.sd)]
        : ["Best prediction", "none yet"],
    ),
    suggestions.length > 0 &&
      section(
        "Run these",
        top ? `${key} ± is one standard deviation.` : key,
        table(suggestionColumns(plan)),
      ),
    top && [
      expectations(plan),
      details && everyCandidate(plan, details),
      details && features(plan, details),
    ],
    footer(methodText(method), method.why),
  ]);
}
