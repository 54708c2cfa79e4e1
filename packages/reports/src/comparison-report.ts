import { counted, figureColumn, type GridColumn } from "@optilearn/tables/internal/text";
import type { Comparison, PolicyResult, ProblemResult, Timing } from "optilearn";
import { thinned } from "./charts/chart.js";
import { curveChart } from "./charts/curves.js";
import { intervalChart, type IntervalRow } from "./charts/rows.js";
import { curvePoint, figureText, intervalOf } from "./intervals.js";
import { type Content, markup } from "./page/html.js";
import { facts, footer, note, page, section } from "./page/page.js";
import { foldedTable, nameColumn } from "./page/table.js";
import { spending } from "./spending.js";

const names = (policies: readonly PolicyResult[]): string[] => policies.map(({ name }) => name);

function standingOf(
  { name, versusLeader }: PolicyResult,
  leader: string | null,
): IntervalRow["standing"] {
  if (name === leader) return "first";
  return versusLeader && !versusLeader.separated ? "close" : "behind";
}

function cautions({ policies, runs }: ProblemResult): Content {
  const warnings = policies.flatMap(({ name, warnings: own = [] }) =>
    own.map(({ message }) => markup`<p class="warning"><b>${name}</b>: ${message}</p>`),
  );
  const thrown = policies.map(
    ({ name, failedRuns, firstFailure: first }) =>
      first &&
      markup`<p class="warning"><b>${name}</b> threw in ${failedRuns} of ${counted(runs, "run")},
first at step ${first.step} of run ${first.run} with seed ${first.seed}: ${first.message}</p>`,
  );
  return [...thrown, ...warnings];
}

function ranking(result: ProblemResult, timings: readonly Timing[]): Content {
  const { policies, metrics, runs, leader } = result;
  const { name: metric, better } = metrics[0]!;
  const rows = policies.map((policy): IntervalRow => {
    const row = { name: policy.name, standing: standingOf(policy, leader) };
    if (policy.failedRuns > 0) return { ...row, mean: null, interval: null, text: "threw" };
    const figure = policy.figures[metric]!;
    return {
      ...row,
      mean: figure.mean,
      interval: intervalOf(figure, runs),
      text: figureText(figure),
    };
  });
  const timed = policies.map(({ name }) => timings.find(({ policy }) => policy === name)?.figures);
  const column = (
    title: string,
    from: readonly (PolicyResult["figures"] | undefined)[],
  ): GridColumn =>
    figureColumn(
      title,
      from.map((figures) => figureText(figures?.[title])),
    );
  return section(
    "Ranking",
    `${better === "lower" ? "Lower" : "Higher"} is better. Lines are 95% intervals, and ± is one ` +
      "standard error. ◆ leads; ● cannot be separated from it; ○ is behind it.",
    leader !== null && intervalChart(metric, rows),
    foldedTable(
      [
        nameColumn("policy", names(policies)),
        ...metrics.map(({ name }) =>
          column(
            name,
            policies.map(({ figures }) => figures),
          ),
        ),
        ...Object.keys(timed[0] ?? {}).map((name) => column(name, timed)),
      ],
      "Every metric",
    ),
  );
}

function differences({ policies, metrics, leader }: ProblemResult): Content {
  const rivals = policies.filter(({ versusLeader }) => versusLeader);
  if (rivals.length === 0) return null;
  const rows = rivals.map((policy): IntervalRow => {
    const { mean, interval, separated } = policy.versusLeader!;
    const text = separated ? "behind" : "not separated";
    return { name: policy.name, mean, interval, text, standing: standingOf(policy, leader) };
  });
  return section(
    `Against ${leader}, run by run`,
    "All policies met the same truths and the same noise, so these paired 95% intervals are the " +
      "sharper test. Where one crosses the dashed line, the runs cannot tell the two apart.",
    intervalChart(`difference in ${metrics[0]!.name}`, rows, 0),
    foldedTable([
      nameColumn("policy", names(rivals)),
      figureColumn(
        "difference",
        rivals.map(({ versusLeader }) => figureText(versusLeader!)),
      ),
      nameColumn(
        "verdict",
        rows.map(({ text }) => text!),
      ),
    ]),
  );
}

function learning(
  { checkpoints, metrics, runs }: ProblemResult,
  finished: PolicyResult[],
): Content {
  const drawn = finished.filter(({ curve }) => curve.some(({ mean }) => mean !== null));
  if (drawn.length === 0) return null;
  const curves = drawn.map(({ name, curve }) => ({
    name,
    points: curve.map((figure, k) => curvePoint(checkpoints[k]!, figure, runs)),
  }));
  return section(
    "Learning curves",
    "The mean over the runs, with a 95% band.",
    curveChart("experiments", metrics[0]!.name, curves),
    foldedTable([
      nameColumn("policy", names(drawn)),
      ...thinned([...checkpoints.keys()], 5).map((k) =>
        figureColumn(
          `after ${checkpoints[k]}`,
          drawn.map(({ curve }) => figureText(curve[k])),
        ),
      ),
    ]),
  );
}

function problemReport(result: ProblemResult, timings: readonly Timing[]): Content {
  const finished = result.policies.filter(({ failedRuns }) => failedRuns === 0);
  return [
    facts(
      ["Policies", String(result.policies.length)],
      ["Runs of each", result.runs.toLocaleString("en")],
      ["Experiments a run", result.budget.toLocaleString("en")],
      ["Objective", `${result.objective} ${result.goal === "minimize" ? "cost" : "reward"}`],
    ),
    cautions(result),
    ranking(
      result,
      timings.filter(({ problem }) => problem === result.name),
    ),
    differences(result),
    learning(result, finished),
    spending(result, finished),
  ];
}

function overallVerdict(results: readonly ProblemResult[]): string {
  const leaders = results.flatMap(({ leader }) => leader ?? []);
  if (leaders.length === 0) return "No policy could be ranked on any problem.";
  const wins = (name: string): number => leaders.filter((leader) => leader === name).length;
  const most = Math.max(...leaders.map(wins));
  const tops = [...new Set(leaders)].filter((name) => wins(name) === most);
  const problems = counted(results.length, "problem");
  const tied = new Intl.ListFormat("en-GB").format(tops);
  if (tops.length > 1)
    return `No one policy leads: ${tied} each come first on ${most} of ${problems}.`;
  const clear = results.filter(
    ({ leader, policies }) =>
      leader === tops[0] && policies.every(({ versusLeader }) => versusLeader?.separated ?? true),
  );
  return `${tops[0]} comes first on ${most} of ${problems}, and is separated from every rival on ${clear.length}.`;
}

/** A page of HTML for what `compare` gave. */
export function comparisonReport({ name, results, timings }: Comparison): string {
  const [only] = results;
  if (only && results.length === 1) {
    const body = [problemReport(only, timings), footer()];
    return page(`Comparison · ${name ?? only.name}`, only.verdict, body);
  }
  return page(name === null ? "Comparison" : `Comparison · ${name}`, overallVerdict(results), [
    results.map((result) => note(`${result.name}: ${result.verdict}`)),
    results.map(
      (result) => markup`<article><p class="subject">${result.name}</p>
<h2 class="verdict">${result.verdict}</h2>${problemReport(result, timings)}</article>`,
    ),
    footer(),
  ]);
}
