import type { Average, Backtest } from "@optilearn/tables";
import {
  backtestVerdict,
  counted,
  figure,
  methodText,
  plusMinus,
} from "@optilearn/tables/internal/text";
import { grid } from "../../terminal/grid.js";

const shown = ({ mean, standardError }: Average): string => plusMinus(mean, standardError);

export function backtestText(result: Backtest): string {
  const { budget, best, curve } = result;
  const stages = new Set([1, 2, 3, 4, 5].map((fifth) => Math.ceil((fifth * budget) / 5)));
  const points = curve.filter(({ experiments }) => stages.has(experiments));
  const share = (part: number): string => `${Math.round(100 * part)}%`;
  return [
    `After ${counted(budget, "experiment")}, the gap to the best ${result.outcome} is ` +
      `${shown(result.gap)}. Random search leaves ${shown(result.randomGap)}.`,
    backtestVerdict(result),
    "",
    grid([
      { title: "experiments", cells: points.map((p) => String(p.experiments)), align: "right" },
      { title: "gap", cells: points.map((p) => shown(p.gap)), align: "right" },
      { title: "random gap", cells: points.map((p) => shown(p.randomGap)), align: "right" },
    ]),
    "",
    `The best of ${counted(result.candidates, "candidate")} is row ${best.row}, at ` +
      `${figure(best.observed)}. It was found in ${share(result.foundBest)} of runs ` +
      `(random search: ${share(result.randomFoundBest)}).`,
    `± is one standard error over ${counted(result.runs, "run")} ` +
      `(random search: ${counted(result.randomRuns, "run")}).`,
    methodText(result.method),
  ].join("\n");
}
