import {
  decodeState,
  definePolicy,
  field,
  type Indices,
  leadersAmong,
  type Situation,
} from "@optilearn/core";

const stateField = field.list(field.list(field.finite()));

/**
 * Max-Median: with m the fewest rewards of any alternative, score one that has n by its ⌈n/m⌉-th
 * largest. That stands for a typical maximum of m rewards, so that all are compared at one depth
 * of the tail and being tried more often is no advantage.
 *
 * The paper explores with a probability that falls as 1/t, which leaves m tiny in a short run.
 * Here m is kept up with √t. It ignores the belief, and keeps every reward.
 *
 * Bhatt, Li and Samorodnitsky, Extreme Bandits using Robust Statistics.
 */
export const maxMedian = definePolicy({
  id: "max-median",
  summary: "The alternative with the highest typical maximum, for the largest single reward.",
  policyClass: "CFA",
  options: {
    exploration: field
      .number({ above: 0 })
      .default(1)
      .about("By decision t, each alternative is tried this many times √t."),
  },
  create({ exploration }) {
    /** Each alternative's rewards, largest first. */
    let rewards: number[][] = [];

    function tailLeaders({ counts }: Situation, among: Indices): number[] {
      const tried = Array.from(among).filter((i) => rewards[i]?.length);
      if (tried.length === 0) return Array.from(among);
      const fewest = tried.reduce((least, i) => Math.min(least, rewards[i]!.length), Infinity);
      const maxima = new Float64Array(counts.length);
      for (const i of tried) maxima[i] = rewards[i]![Math.ceil(rewards[i]!.length / fewest) - 1]!;
      return leadersAmong(maxima, tried);
    }

    return {
      choose(situation) {
        const { counts, eligible, step } = situation;
        const neglected = leadersAmong(
          Float64Array.from(counts, (count) => -count),
          eligible,
        );
        const isBehind = counts[neglected[0]!]! < exploration * Math.sqrt(step + 1);
        return { tied: isBehind ? neglected : tailLeaders(situation, eligible) };
      },
      recommend: (situation) => tailLeaders(situation, situation.active),
      learn({ index, reward }) {
        while (rewards.length <= index) rewards.push([]);
        const sorted = rewards[index]!;
        sorted.splice(sorted.findLastIndex((x) => x >= reward) + 1, 0, reward);
      },
      save: () => rewards.map((sorted) => [...sorted]),
      load(state) {
        rewards = decodeState(stateField, state).map((sorted) => [...sorted]);
      },
    };
  },
});
