import { decodeState, definePolicy, field, leadersAmong, type Situation } from "@optilearn/core";

const stateField = field.list(field.list(field.integer({ min: 0 })));

/** The counts include revealed outcomes, so an alternative's bound can fall without a try. */
function upperBounds({ belief, counts, step }: Situation, theta: number): Float64Array {
  const { means } = belief;
  return Float64Array.from(counts, (count, i) =>
    count === 0 ? Infinity : means[i]! + theta * Math.sqrt((2 * Math.log(step + 1)) / count),
  );
}

/**
 * UCB-MaxN: find the alternative with the highest upper bound, then look at it as cheaply as
 * possible, by choosing the highest mean among itself and those known to reveal it.
 *
 * It learns the graph from the outcomes, and assumes that an edge, once seen, stays. With no edges
 * it is UCB1. O(K) a decision.
 *
 * Caron, Kveton, Lelarge and Bhagat, Leveraging Side Observations in Stochastic Bandits.
 */
export const ucbMaxN = definePolicy({
  id: "ucb-max-n",
  summary: "The best-looking alternative that reveals the one with the highest upper bound.",
  policyClass: "CFA",
  options: {
    theta: field.number({ min: 0 }).default(1).about("Scales the bonus; the range of outcomes."),
  },
  create({ theta }) {
    /** For each alternative, those whose choice has revealed it. */
    let witnesses: Set<number>[] = [];
    return {
      choose(situation, random) {
        const { belief, eligible } = situation;
        const anyOf = (tied: number[]): number => tied[random.integer(tied.length)]!;
        const target = anyOf(leadersAmong(upperBounds(situation, theta), eligible));
        const views = Array.from(eligible).filter((i) => i === target || witnesses[target]?.has(i));
        const index = anyOf(leadersAmong(belief.means, views));
        // The note comes back with each revealed outcome, however late, and says whose it was.
        return { index, note: index };
      },
      learn({ index, revealed, note }) {
        if (!revealed || typeof note !== "number") return;
        while (witnesses.length <= index) witnesses.push(new Set());
        witnesses[index]!.add(note);
      },
      save: () => witnesses.map((set) => [...set]),
      load(state) {
        witnesses = decodeState(stateField, state).map((list) => new Set(list));
      },
    };
  },
});
