import { type Belief, noise, spread } from "@optilearn/core";
import { fingerprint, insist, type Rule } from "../check.js";
import { times } from "../statistics.js";
import type { Subject } from "../subject.js";
import { valueOf } from "../trials/merit.js";
import { offerOf } from "../trials/scenario.js";
import { taughtBelief, type TaughtBelief } from "../trials/taught-belief.js";

/** Outcomes that the belief takes: those of the best and of a poor alternative. */
function someOutcomes({ session, circumstancesOf }: TaughtBelief): number[] {
  const { ids, scenario, random } = session;
  return times(6, (k) => {
    const index = k % Math.min(2, ids.length);
    const trial = session.trialOf(ids.length > 0 ? { alternative: ids[index]! } : session.ask());
    const outcome = scenario.draw(
      { ...trial, ...(ids.length > 0 && circumstancesOf(index)) },
      random,
    );
    const isCount = typeof outcome === "object" && "trials" in outcome;
    return isCount ? Math.round(valueOf(outcome)) : valueOf(outcome);
  });
}

export const forkIndependent: Rule<Subject> = {
  name: "fork-independent",
  remedy: "In `fork`, copy every array that `observe` changes, and keep all capabilities.",
  verify(subject) {
    const taught = taughtBelief(subject, 2);
    const { belief, offers, circumstancesOf } = taught;
    const outcomes = someOutcomes(taught);
    const teach = (pupil: Belief): void =>
      outcomes.forEach((outcome) => pupil.observe(0, outcome, circumstancesOf(0)));
    const stateOf = (of: Belief): string =>
      fingerprint([of.means, offerOf({ belief: of, offers }, spread)?.variances]);

    const before = stateOf(belief);
    const [fork, idle, witness] = [belief.fork(), belief.fork(), belief.fork()];
    const missing = offers.flatMap(({ members }) => members).find((member) => !(member in fork));
    insist(!missing, `A fork lacks the member "${missing}".`);
    insist(stateOf(fork) === before, "A fork does not start where the belief stands.");
    const saved = fingerprint(belief.save());
    teach(fork);
    const isIntact = stateOf(belief) === before && fingerprint(belief.save()) === saved;
    insist(isIntact, "Teaching a fork changed the belief.");
    teach(belief);
    insist(stateOf(idle) === before, "Teaching the belief changed a fork.");
    teach(witness);
    insist(stateOf(witness) === stateOf(fork), "Two forks learnt differently from the same data.");
  },
};

export const stableVariances: Rule<Subject> = {
  name: "stable-variances",
  remedy:
    "Avoid differences of nearly equal numbers: use Welford's update, or add precisions, and hold a variance at 0 or above.",
  verify(subject) {
    const taught = taughtBelief(subject, 2);
    const { belief, positions, circumstancesOf } = taught;
    const [outcome] = someOutcomes(taught);
    for (let count = 1; count <= 3000; count++) {
      belief.observe(0, outcome!, circumstancesOf(0));
      if (![10, 30, 100, 1000, 3000].includes(count)) continue;
      for (const i of positions) {
        const after = `After ${count} equal outcomes at position 0, position ${i} has`;
        insist(Number.isFinite(belief.means[i]), `${after} a mean of ${belief.means[i]}.`);
        const variances = [
          offerOf(taught, spread)?.variances[i] ?? 0,
          offerOf(taught, noise)?.noiseVariance(i) ?? 0,
        ];
        for (const variance of variances) {
          const isSound = variance >= 0 && (i > 0 || variance < Infinity);
          insist(isSound, `${after} a variance of ${variance}.`);
        }
      }
    }
  },
};
