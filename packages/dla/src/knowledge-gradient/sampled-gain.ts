import { imagineOutcome, maxAmong, type Situation } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import type { LogGain } from "./gain.js";
import { Rivals } from "./rivals.js";

/**
 * The gain by Monte Carlo, for any belief that can imagine an outcome. Each draw is measured
 * against the new mean of today's leader. That has the same expectation as today's highest mean,
 * but is never above the new highest, and cancels most of the noise.
 */
export function sampledGain({ belief, active }: Situation, random: Random, draws: number): LogGain {
  const { leader } = new Rivals(belief.means, active);
  const common = random.split(random.uint32());
  return (index, repeats) => {
    // Every alternative meets the same luck, which makes their differences far more precise.
    const luck = common.clone();
    let total = 0;
    for (let draw = 0; draw < draws; draw++) {
      const fork = belief.fork();
      for (let r = 0; r < repeats; r++) fork.observe(index, imagineOutcome(fork, index, luck));
      total += maxAmong(fork.means, active) - fork.means[leader]!;
    }
    return Math.log(total / draws);
  };
}
