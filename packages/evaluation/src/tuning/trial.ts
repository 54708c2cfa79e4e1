import type { Random } from "@optilearn/math";
import type { Entrant, Match } from "../comparison/plan.js";
import { play } from "../comparison/play.js";
import { quantileOf } from "../statistics/figures.js";

export type Trial = { readonly loss: number; readonly failure?: string };

/** The first metric over some runs, signed so that less is better. It ends at the first failure. */
export function runTrial(match: Match, entrant: Entrant, random: Random, runs: number): Trial {
  const { name, better, quantile } = match.metrics[0]!;
  const figures: number[] = [];
  for (let run = 1; run <= runs; run++) {
    const played = play(match, entrant, random.split(run));
    if ("message" in played) return { loss: Infinity, failure: played.message };
    if (Number.isFinite(played.figures[0])) figures.push(played.figures[0]!);
  }
  if (figures.length === 0) return { loss: Infinity, failure: `No run has a figure for ${name}.` };
  const figure =
    quantile === undefined
      ? figures.reduce((sum, x) => sum + x) / figures.length
      : quantileOf(Float64Array.from(figures), quantile);
  return { loss: better === "lower" ? figure : -figure };
}
