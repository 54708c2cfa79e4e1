import {
  counted,
  figure,
  type GridColumn,
  oneLine,
  plusMinus,
} from "@optilearn/tables/internal/text";
import type { Comparison, Figure, PolicyResult, ProblemResult, Timing } from "optilearn";
import { grid } from "../../terminal/grid.js";

const missing = "-";

function shown(given: Figure | undefined): string {
  if (!given || given.mean === null) return missing;
  return plusMinus(given.mean, given.standardError);
}

/** The ends are given to the second significant digit of the width, and keep their signs. */
function intervalText([low, high]: readonly [number, number]): string {
  const decimals = Math.max(0, 1 - Math.floor(Math.log10((high - low) / 2)));
  return [low, high]
    .map((end) => (decimals > 8 ? figure(end) : end.toFixed(decimals)))
    .join(" to ");
}

function standing({ name, versusLeader, failedRuns }: PolicyResult, leader: string | null): string {
  if (name === leader) return "leader";
  if (failedRuns > 0) return "threw";
  if (!versusLeader) return missing;
  const { interval, separated } = versusLeader;
  if (!interval) return "not separated";
  return intervalText(interval) + (separated ? "" : ", not separated");
}

function ranking({ policies, metrics, leader }: ProblemResult, timings: Timing[]): string {
  const column = (title: string, of: (policy: PolicyResult) => Figure | undefined): GridColumn => ({
    title,
    // The runs that a failing policy finished are no fair sample.
    cells: policies.map((policy) => (policy.failedRuns > 0 ? missing : shown(of(policy)))),
    align: "right",
  });
  const [first, ...others] = metrics.map(({ name }) => column(name, (p) => p.figures[name]));
  const clocks = Object.keys(timings[0]?.figures ?? {}).map((name) =>
    column(name, (p) => timings.find(({ policy }) => policy === p.name)?.figures[name]),
  );
  const standings = { title: "less the leader's", cells: policies.map((p) => standing(p, leader)) };
  return grid([
    { title: "policy", cells: policies.map(({ name }) => name), maxWidth: 40 },
    first!,
    ...(policies.length > 1 ? [standings] : []),
    ...others,
    ...clocks,
  ]);
}

/** A line for each policy that threw, with all that is needed to see it happen again. */
export function failuresOf({ policies, runs }: ProblemResult): string[] {
  return policies.flatMap(({ name, failedRuns, firstFailure }) => {
    if (!firstFailure) return [];
    const { seed, run, step, message } = firstFailure;
    return oneLine(
      `${name} threw in ${failedRuns.toLocaleString("en")} of ${counted(runs, "run")}, ` +
        `first at seed ${JSON.stringify(seed)}, run ${run}, step ${step}: ${message}`,
    );
  });
}

function problemText(result: ProblemResult, timings: Timing[]): string {
  const { name, verdict, budget, runs, metrics } = result;
  const failures = failuresOf(result);
  return [
    oneLine(
      `${name}: ${counted(runs, "run")} of ${counted(budget, "decision")}, ` +
        `ranked by ${metrics[0]!.name} (${metrics[0]!.better} is better)`,
    ),
    oneLine(verdict),
    "",
    ranking(result, timings),
    ...(failures.length > 0 ? ["", ...failures] : []),
  ].join("\n");
}

export function comparisonText({ name, results, timings }: Comparison): string {
  const problems = results.map((result) =>
    problemText(
      result,
      timings.filter(({ problem }) => problem === result.name),
    ),
  );
  const hasRivals = results.some(({ policies }) => policies.length > 1);
  const key =
    "± is one standard error." +
    (hasRivals ? " Differences from the leader are 95% intervals, paired run by run." : "");
  return [...(name ? [oneLine(name)] : []), ...problems, key].join("\n\n");
}
