import type { Backtest, BacktestDetails } from "@optilearn/tables";
import {
  backtestVerdict,
  counted,
  figure,
  figureColumn,
  methodText,
  rowName,
} from "@optilearn/tables/internal/text";
import { thinned } from "./charts/chart.js";
import { curveChart } from "./charts/curves.js";
import { barChart, type BarRow, intervalChart, type IntervalRow } from "./charts/rows.js";
import { curvePoint, figureText, intervalOf } from "./intervals.js";
import { type Content, markup } from "./page/html.js";
import { facts, footer, page, section, warningsOf } from "./page/page.js";
import { foldedTable, nameColumn, shareText } from "./page/table.js";

const mostLevels = 12;
const mostFeatures = 8;

/** Each group's share of the picks, beside its share of the table, which random search gets. */
function sharesOf(picks: readonly number[], groupOf: (candidate: number) => string): BarRow[] {
  const total = picks.reduce((a, b) => a + b, 0);
  const groups = new Map<string, { picked: number; size: number }>();
  picks.forEach((count, candidate) => {
    const name = groupOf(candidate);
    const { picked, size } = groups.get(name) ?? { picked: 0, size: 0 };
    groups.set(name, { picked: picked + count, size: size + 1 });
  });
  return Array.from(groups, ([name, { picked, size }]) => {
    const share = picked / total;
    return { name, share, baseline: size / picks.length, text: shareText(share) };
  });
}

/** Shares by bands of the true ranking that widen away from the best. Ties share the better rank. */
export function sharesByRank(
  averages: readonly number[],
  best: number,
  picks: readonly number[],
): BarRow[] {
  const gaps = averages.map((value) => Math.abs(best - value));
  const sorted = Float64Array.from(gaps).sort();
  const shares = [0, 0.01, 0.05, 0.1, 0.25, 0.5, 1];
  const ends = [...new Set(shares.map((share) => Math.max(1, Math.round(share * gaps.length))))];
  const titles = ends.map((end, k) => {
    const start = (ends[k - 1] ?? 0) + 1;
    return k === 0 ? "the best" : start === end ? `rank ${end}` : `ranks ${start}–${end}`;
  });
  return sharesOf(
    picks,
    (i) => titles[ends.findIndex((end) => gaps[i]! <= sorted[end - 1]!)]!,
  ).sort((a, b) => titles.indexOf(a.name) - titles.indexOf(b.name));
}

function shares(title: string, rows: readonly BarRow[]): Content {
  return [
    barChart("share of experiments", rows),
    foldedTable([
      nameColumn(
        title,
        rows.map(({ name }) => name),
      ),
      figureColumn(
        "search",
        rows.map(({ share }) => shareText(share)),
      ),
      figureColumn(
        "random search",
        rows.map(({ baseline }) => shareText(baseline!)),
      ),
    ]),
  ];
}

function byLevel({ features, picks }: BacktestDetails): Content {
  const charts = features
    .filter(({ values }) => {
      const { size } = new Set<string | number>(values);
      return size > 1 && size <= mostLevels;
    })
    .slice(0, mostFeatures)
    .map(({ name, values }) => {
      const rows = sharesOf(picks, (i) => String(values[i]));
      const isNumeric = typeof values[0] === "number";
      rows.sort((a, b) => (isNumeric ? Number(a.name) - Number(b.name) : b.share - a.share));
      return markup`<h3>${name}</h3>${shares(name, rows)}`;
    });
  const key = "What the search favoured, for features with few levels. Ticks mark random search.";
  return charts.length > 0 && section("By feature", key, charts);
}

/** A page of HTML. It shows where the experiments went if the result has its `details`. */
export function backtestReport(result: Backtest): string {
  const { gap, randomGap, runs, randomRuns, curve, best, outcome, details } = result;
  const searches = [
    { name: "search", key: "gap", runs, standing: "first" },
    { name: "random search", key: "randomGap", runs: randomRuns, standing: "behind" },
  ] as const;
  const rows = searches.map(({ name, key, runs, standing }): IntervalRow => {
    const last = result[key];
    return {
      name,
      standing,
      mean: last.mean,
      interval: intervalOf(last, runs),
      text: figureText(last),
    };
  });
  const curves = searches.map(({ name, key, runs }) => ({
    name,
    points: curve.map((point) => curvePoint(point.experiments, point[key], runs)),
  }));
  const stages = thinned(curve, 10);
  const label = `gap to the best ${outcome}`;
  const short = (value: number): number => Number(value.toPrecision(3));
  const answer =
    `After ${counted(result.budget, "experiment")}, the search is ${short(gap.mean)} from the best ` +
    `${outcome} and random search ${short(randomGap.mean)}. ${backtestVerdict(result)}`;
  return page(`Backtest · ${outcome}`, answer, [
    warningsOf(result),
    facts(
      ["Candidates", result.candidates.toLocaleString("en")],
      [`Best ${outcome}`, figure(best.observed)],
      ["Search found it in", `${Math.round(100 * result.foundBest)}% of runs`],
      ["Random search in", `${Math.round(100 * result.randomFoundBest)}% of runs`],
    ),
    section(
      "The gap that is left",
      "How far the best candidate measured falls short of the table's best. Lower is better. " +
        "Lines are 95% intervals, and ± is one standard error.",
      intervalChart(
        label,
        rows.sort((a, b) => a.mean! - b.mean!),
        0,
      ),
    ),
    section(
      "Learning curves",
      "The mean over the runs, with a 95% band.",
      curveChart("experiments", label, curves),
      foldedTable([
        nameColumn(
          "experiments",
          stages.map(({ experiments }) => String(experiments)),
        ),
        ...searches.map(({ name, key }) =>
          figureColumn(
            name,
            stages.map((s) => figureText(s[key])),
          ),
        ),
      ]),
    ),
    details &&
      section(
        "Where the experiments went",
        "By the candidates' true rank in the table. Ticks mark what random search would spend there.",
        shares("true rank", sharesByRank(details.observed, best.observed, details.picks)),
      ),
    details && byLevel(details),
    footer(
      `The best is ${rowName(best)}.`,
      `${counted(runs, "run")} of the search and ${counted(randomRuns, "run")} of random search.`,
      methodText(result.method),
    ),
  ]);
}
