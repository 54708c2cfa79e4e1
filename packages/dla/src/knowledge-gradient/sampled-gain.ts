import { imagineOutcome, limits, OptilearnError, type Situation } from "@optilearn/core";
import { logExpectedExcess, type Random } from "@optilearn/math";
import { type GainObjective, type LogGain, magnitudes, riseIn } from "./objective.js";
import { Rivals } from "./rivals.js";

/**
 * The gain by Monte Carlo, for any belief that can imagine an outcome.
 *
 * Once the leader is clear, no draw unseats it and every estimate would be 0. The draws still
 * show how far each gap to the leader moves, so the gain is then that of a normal tail of that
 * spread, held below what the draws could have missed.
 */
export function sampledGain(
  situation: Situation,
  objective: GainObjective,
  random: Random,
  draws: number,
): LogGain {
  const { belief, active } = situation;
  const rise = riseIn(situation, objective);
  const isAbsolute = objective === "largest-absolute";
  const standing = isAbsolute ? magnitudes(belief.means) : belief.means;
  const { leader, highest } = new Rivals(standing, active);
  const gaps = Float64Array.from(active, (i) => standing[i]! - highest);
  const squaredMoves = new Float64Array(active.length);
  const common = random.split(random.uint32());

  const logTail = (): number =>
    squaredMoves.reduce((best, squares, k) => {
      const sd = Math.sqrt(squares / draws);
      return Math.max(best, Math.min(logExpectedExcess(gaps[k]!, sd), Math.log(sd / draws)));
    }, -Infinity);

  return (index, repeats) => {
    if (draws * repeats > limits.states) {
      throw new OptilearnError(
        "limit-exceeded",
        `${draws} draws of ${repeats} repeats would visit more than ${limits.states} states. Use fewer, or a belief with an exact gain.`,
      );
    }
    // Every alternative meets the same luck, which makes their differences far more precise.
    const luck = common.clone();
    let total = 0;
    squaredMoves.fill(0);
    for (let draw = 0; draw < draws; draw++) {
      const fork = belief.fork();
      for (let r = 0; r < repeats; r++) fork.observe(index, imagineOutcome(fork, index, luck));
      total += rise(fork.means);
      if (total > 0) continue;
      const next = isAbsolute ? magnitudes(fork.means) : fork.means;
      for (let k = 0; k < active.length; k++) {
        squaredMoves[k]! += (next[active[k]!]! - next[leader]! - gaps[k]!) ** 2;
      }
    }
    return total > 0 ? Math.log(total / draws) : logTail();
  };
}
