import { definePolicy, field, leadersAmong, noise, type Situation } from "@optilearn/core";
import { evenlyOver } from "./contenders.js";
import { ocbaShares, topUp } from "./ocba-shares.js";

function lacksData(i: number, { belief, counts }: Situation, firstStage: number): boolean {
  return counts[i]! < firstStage || !Number.isFinite(belief.use(noise).noiseVariance(i));
}

/** The shares to aim for. They are equal among those that are short of a first stage. */
function targetShares(situation: Situation, firstStage: number): Float64Array {
  const isUnready = (i: number): boolean => lacksData(i, situation, firstStage);
  const eligible = Array.from(situation.eligible);
  let even = eligible.filter(isUnready);
  if (even.length === 0) {
    const active = Array.from(situation.active).filter((i) => !isUnready(i));
    const shares = ocbaShares({ ...situation, active });
    if (eligible.some((i) => shares[i]! > 0)) return shares;
    even = eligible;
  }
  const shares = new Float64Array(situation.alternatives.size);
  for (const i of even) shares[i] = 1 / even.length;
  return shares;
}

/** How far each count is below its share of one more observation than there are now. */
function shortfalls(situation: Situation, firstStage: number): Float64Array {
  const { active, counts } = situation;
  const total = Array.from(active).reduce((sum, i) => sum + counts[i]!, 1);
  return targetShares(situation, firstStage).map((share, i) =>
    share > 0 ? share * total - counts[i]! : -Infinity,
  );
}

/**
 * Optimal computing budget allocation: after a first stage, the alternative furthest below the
 * share that would make a correct selection most likely. A batch is divided all at once.
 *
 * It suits simulations with unequal noise and a large budget. It takes its estimates for the
 * truth, so an alternative that is unlucky in a short first stage can be starved. O(n).
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.10.2.
 */
export const ocba = definePolicy({
  id: "ocba",
  summary: "The alternative furthest below its share in the optimal computing budget allocation.",
  policyClass: "CFA",
  needs: [noise],
  options: {
    firstStage: field
      .integer({ min: 0 })
      .default(5)
      .about("Observations of each alternative before the shares are trusted."),
  },
  create: ({ firstStage }) => ({
    choose: (situation) => ({
      tied: leadersAmong(shortfalls(situation, firstStage), situation.eligible),
    }),
    assess(situation) {
      const values = shortfalls(situation, firstStage);
      const tied = leadersAmong(values, situation.eligible);
      return { scores: { values }, ...evenlyOver(tied, situation) };
    },
    allocate(situation, size) {
      if (size === 1) return undefined;
      const { counts, eligible } = situation;
      // Levelling all the counts fills the first stage, and does not spend the rest on it too.
      const shares = Array.from(eligible).some((i) => lacksData(i, situation, firstStage))
        ? new Float64Array(counts.length).fill(1)
        : targetShares(situation, firstStage);
      return topUp(counts, shares, eligible, size);
    },
  }),
});
