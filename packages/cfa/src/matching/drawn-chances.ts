import { leadersAmong, type Situation, truthDraws } from "@optilearn/core";
import { createRandom } from "@optilearn/math";

/** At most about this many values are drawn for a decision, but in no fewer joint draws than these. */
const effort = { values: 8192, leastDraws: 4 };

/**
 * How often each eligible alternative wins a draw of the truth, in the order of `eligible`. The
 * stream is fixed by the step, so one situation always gets one answer, and the errors of
 * successive decisions average out.
 */
export function drawnChances(
  { belief, eligible, alternatives, step }: Situation,
  mostDraws = 64,
): Float64Array {
  const affordable = Math.floor(effort.values / eligible.length);
  const draws = Math.min(mostDraws, Math.max(effort.leastDraws, affordable));
  const random = createRandom(`probability-matching ${step}`);
  const truth = new Float64Array(alternatives.size);
  const wins = new Float64Array(alternatives.size);
  for (let draw = 0; draw < draws; draw++) {
    belief.use(truthDraws).drawTruth(random, truth, eligible);
    const leaders = leadersAmong(truth, eligible);
    for (const i of leaders) wins[i]! += 1 / (draws * leaders.length);
  }
  const chances = new Float64Array(eligible.length);
  for (let k = 0; k < chances.length; k++) chances[k] = wins[eligible[k]!]!;
  return chances;
}
