import { counted, oneLine, plusMinus } from "@optilearn/tables/internal/text";
import type { Figure, Tuning, TuningResult } from "optilearn";
import { grid } from "../../terminal/grid.js";

const shown = ({ mean, standardError }: Figure): string =>
  mean === null ? "none" : plusMinus(mean, standardError);

function resultText(result: TuningResult): string {
  const { winner, start, difference, search } = result;
  const interval = difference.interval?.map((end) => Number(end.toPrecision(3))).join(" to ");
  const sides = (["policy", "belief"] as const).filter((side) =>
    Object.keys(winner.values).some((path) => path.startsWith(side)),
  );
  return [
    oneLine(`${result.policy} on ${result.problem}: ${result.verdict}`),
    "",
    grid([
      { title: "", cells: ["start", "winner", "difference"] },
      {
        title: result.metric,
        cells: [start.figure, winner.figure, difference].map(shown),
        align: "right",
      },
      { title: "95% interval", cells: ["", "", interval ?? "none"], align: "right" },
    ]),
    "",
    ...sides.map((side) => `Winning ${side}: ${JSON.stringify(winner[side])}`),
    `Search: ${search.method}, ${counted(search.candidates, "candidate")}.`,
  ].join("\n");
}

export function tuningText({ name, results }: Tuning): string {
  const note =
    "± is one standard error. Differences are paired, on runs that the search never saw.";
  return [...(name === null ? [] : [oneLine(name)]), ...results.map(resultText), note].join("\n\n");
}

export function failuresIn(result: TuningResult): string[] {
  const { failed, candidates, firstFailure } = result.search;
  const where = `${result.policy} on ${result.problem}`;
  const lines = (["start", "winner"] as const).flatMap((which) => {
    const failure = result[which].firstFailure;
    if (!failure) return [];
    const { seed, run, step, message } = failure;
    return `${where}: the ${which} threw at seed ${seed}, run ${run}, step ${step}: ${message}`;
  });
  if (!firstFailure) return lines;
  const first = `${JSON.stringify(firstFailure.values)}: ${firstFailure.message}`;
  return [`${where}: ${failed} of ${candidates} candidates failed, first ${first}`, ...lines];
}
