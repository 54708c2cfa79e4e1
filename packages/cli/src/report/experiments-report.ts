import type { Learner, Plugin } from "@optilearn/core";
import type { Measurements } from "../candidates/measurements.js";
import { suggestionColumns } from "../commands/suggest/experiments-text.js";
import type { ExperimentPlan, Prediction } from "../commands/suggest/experiments.js";
import { figureColumn, rowName } from "../commands/suggest/rows.js";
import { methodText } from "../parts/method.js";
import { figure, plusMinus } from "../terminal/figures.js";
import { counted } from "../terminal/text.js";
import { predictionChart } from "./charts/curves.js";
import { barChart, intervalChart, type IntervalRow } from "./charts/rows.js";
import { featureSharesOf } from "./feature-shares.js";
import { normalReach } from "./intervals.js";
import type { Content } from "./page/html.js";
import { facts, footer, page, section } from "./page/page.js";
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
    const interval = [mean - normalReach * sd, mean + normalReach * sd] as const;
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

function landscape(plan: ExperimentPlan, measurements: Measurements, learner: Learner): Content {
  const { counts, averages, candidates } = measurements;
  const sign = plan.goal === "minimize" ? 1 : -1;
  const ranked = Array.from(counts, (_, candidate) => {
    const { mean, sd } = learner.estimate(String(candidate));
    return { candidate, y: mean, sd, reach: normalReach * sd };
  })
    .sort((a, b) => sign * (a.y - b.y))
    .map((point, rank) => ({ ...point, x: rank + 1 }));
  const chosen = new Set(plan.suggestions.map(({ row }) => candidates.ofRow[row - 1]));
  const measured = ranked.filter(({ candidate }) => counts[candidate]! > 0);
  const top = ranked.slice(0, 20);
  return section(
    "Every candidate",
    "The line is the prediction, with a 95% band. ○ is a measured result and ◆ a row to run. " +
      "The model has seen these results, so their closeness to the line is no test of it.",
    predictionChart(
      plan.outcome,
      ranked,
      measured.map((point) => ({ ...point, y: averages[point.candidate]! })),
      ranked.filter(({ candidate }) => chosen.has(candidate)),
    ),
    foldedTable(
      [
        nameColumn(
          "row",
          top.map(({ candidate }) => String(candidates.firstRow[candidate]! + 1)),
        ),
        figureColumn(
          "predicted",
          top.map(({ y, sd }) => plusMinus(y, sd)),
        ),
        figureColumn(
          "measured",
          top.map(({ candidate: i }) => (counts[i] ? figure(averages[i]!) : "not yet")),
        ),
      ],
      "The best predictions",
    ),
  );
}

function features(plan: ExperimentPlan, learner: Learner, plugins: readonly Plugin[]): Content {
  if (plan.columns.features.length < 2) return null;
  const shares = featureSharesOf(learner, plugins);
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

export function experimentsReport(
  plan: ExperimentPlan,
  measurements: Measurements,
  learner: Learner,
  plugins: readonly Plugin[],
): string {
  const { suggestions, predictedBest: top, outcome, method } = plan;
  const key = "Rows count from 1, below the header.";
  return page(`Next experiments · ${outcome}`, answerOf(plan), [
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
      landscape(plan, measurements, learner),
      features(plan, learner, plugins),
    ],
    footer(methodText(method), method.why),
  ]);
}
