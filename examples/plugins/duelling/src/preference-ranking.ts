import { definePolicy, leadersAmong } from "@optilearn/core";
import { normalCdf } from "@optilearn/math";
import { type Lead, matchups, winProbability } from "./matchups.js";

/** The chance that the pair is in the wrong order, times the variance that a duel would remove. */
function worth({ mean, variance }: Lead): number {
  if (variance === 0) return 0;
  const information = winProbability(mean) * winProbability(-mean);
  const removed = (variance ** 2 * information) / (1 + variance * information);
  return normalCdf(-Math.abs(mean) / Math.sqrt(variance)) * removed;
}

/**
 * Learns the whole order, by duels between alternatives whose order is in doubt and can be settled.
 *
 * It spends as much on the worst as on the best, so it does not suit cumulative regret. It reads
 * the lead of every pair at each decision.
 */
export const preferenceRanking = definePolicy({
  id: "preference-ranking",
  summary: "Duels the pair whose order is most worth settling, and recommends the whole order.",
  policyClass: "CFA",
  needs: [matchups],
  options: {},
  create: () => ({
    choose({ belief, eligible }, random) {
      const all = Array.from(eligible);
      if (all.length === 1) return { index: all[0]!, against: all };
      const offer = belief.use(matchups);
      const pairs = all.flatMap((i, k) => all.slice(k + 1).map((j) => [i, j] as const));
      const worths = pairs.map(([i, j]) => worth(offer.lead(i, j)));
      const leaders = leadersAmong(worths, [...pairs.keys()]);
      const pair = pairs[leaders[random.integer(leaders.length)]!]!;
      // Sides are drawn by lot, as people tend to favour whichever they are shown first.
      const side = random.integer(2);
      return { index: pair[side]!, against: [pair[1 - side]!] };
    },
    recommend: ({ belief: { means }, active }) =>
      Array.from(active).sort((a, b) => means[b]! - means[a]!),
  }),
});
