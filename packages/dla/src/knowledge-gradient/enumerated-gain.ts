import { type BeliefView, finiteOutcomes, nextMeans } from "@optilearn/core";
import type { LogGain, Rise } from "./objective.js";

/** The gain as a sum over the next means that the belief lists. */
export function listedGain(belief: BeliefView, rise: Rise): LogGain {
  const offer = belief.use(nextMeans);
  return (index, repeats) => {
    let total = 0;
    offer.forEachNextMeans(index, repeats, (weight, means) => {
      if (weight > 0) total += weight * rise(means);
    });
    return Math.log(total);
  };
}

/** The gain of a single experiment, by teaching each of its outcomes to a fork. */
export function enumeratedGain(belief: BeliefView, rise: Rise): LogGain {
  return (index) => {
    let total = 0;
    for (const { outcome, probability } of belief.use(finiteOutcomes).outcomes(index)) {
      if (probability === 0) continue;
      const fork = belief.fork();
      fork.observe(index, outcome);
      total += probability * rise(fork.means);
    }
    return Math.log(total);
  };
}
