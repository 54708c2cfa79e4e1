import { counted, methodText, plusMinus } from "@optilearn/tables/internal/text";
import type { Replay, ReplayEstimate } from "optilearn";
import { grid } from "../../terminal/grid.js";

function shown({ estimate, standardError }: ReplayEstimate): string {
  return estimate === null ? "none" : plusMinus(estimate, standardError);
}

function range({ interval }: ReplayEstimate): string {
  if (interval === null) return "none";
  const width = interval[1] - interval[0];
  const decimals = Math.min(12, Math.max(0, 2 - Math.floor(Math.log10(width || 1))));
  return interval.map((limit) => limit.toFixed(decimals)).join(" to ");
}

export function replayText(result: Replay, outcome: string): string {
  const { snips, logged, rejection, sampled, parts } = result;
  const policy = (parts.picked ?? parts.policy).use;
  const rows = Object.entries({
    IPS: result.ips,
    "self-normalised IPS": snips,
    "doubly robust": result.doublyRobust,
    "rejection replay": rejection,
    "the log itself": logged,
  });
  return [
    snips.estimate === null
      ? `This log cannot say what ${policy} would have earned.`
      : `With ${policy}, ${outcome} would have averaged ${shown(snips)} (self-normalised). ` +
        `The log averaged ${shown(logged)}.`,
    "",
    grid([
      { title: "method", cells: rows.map(([name]) => name) },
      { title: "estimate", cells: rows.map(([, row]) => shown(row)), align: "right" },
      { title: "95% interval", cells: rows.map(([, row]) => range(row)), align: "right" },
    ]),
    "",
    `${counted(result.scored, "scored row")}, ${counted(result.alternatives, "alternative")}, ` +
      `effective sample size ${result.effectiveSampleSize.toFixed(1)}. ± is one standard error.`,
    "In the first three, the policy has seen all of the log's earlier rows. In rejection replay " +
      `it learns from its own ${counted(rejection.accepted, "decision")}.`,
    ...(sampled.rows > 0
      ? [`Its probabilities were sampled, with ${counted(sampled.draws, "draw")} a row.`]
      : []),
    methodText({ belief: parts.belief.use, policy }),
  ].join("\n");
}
