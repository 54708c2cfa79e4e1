import { drawCategorical, type Random } from "@optilearn/math";
import type { Situation } from "../model/situation.js";
import type { CheckedPolicy } from "../policy/checked-policy.js";
import type { Policy } from "../policy/policy.js";
import { jointMemory, signed } from "./ensemble.js";

/**
 * Hands each decision to one of several policies, drawn by shares that sum to 1. A propensity is
 * that of the whole mixture, so there is one only if every member's probabilities are exact.
 */
export function mixedPolicy(
  members: readonly CheckedPolicy[],
  sharesIn: (situation: Situation) => readonly number[],
): Policy {
  /** Each member has a stream of its own, so that it is assessed on the draws that it acts on. */
  function probabilitiesIn(situation: Situation, random: Random): Float64Array | undefined {
    const total = new Float64Array(situation.alternatives.size);
    for (const [k, share] of sharesIn(situation).entries()) {
      if (share === 0) continue;
      const { probabilities } = members[k]!.assess(situation, random.split(k));
      if (!probabilities) return undefined;
      for (const i of situation.eligible) total[i]! += share * probabilities[i]!;
    }
    return total;
  }

  return {
    ...jointMemory(members),
    ignoresPending: members.every((member) => member.ignoresPending),
    choose(situation, random) {
      const probabilities = probabilitiesIn(situation, random);
      const streams = random.clone();
      const k = drawCategorical(random, sharesIn(situation));
      const selection = signed(k, members[k]!.choose(situation, streams.split(k)));
      if ("point" in selection) return selection;
      const propensity = probabilities && Math.min(1, probabilities[selection.index]!);
      return { ...selection, propensity };
    },
    assess: (situation, random) => ({ probabilities: probabilitiesIn(situation, random) }),
    finished: (situation) => members[0]!.finished(situation),
    recommend: (situation) => members[0]!.recommend(situation),
  };
}
