import {
  type Belief,
  type Circumstances,
  decodeState,
  defineBelief,
  defineCapability,
  definePlugin,
  definePolicy,
  defineScorer,
  type Feedback,
  field,
  type Indices,
  type Json,
  type Policy,
  type Situation,
  spread,
  type Spread,
  truthDraws,
  type TruthDraws,
} from "@optilearn/core";
import { drawNormal, type Random } from "@optilearn/math";

interface Totals {
  total(index: number): number;
}

const totals = defineCapability<Totals>({
  name: "pinned/totals",
  summary: "the sum of each alternative's outcomes",
  members: ["total"],
  mirror: (offer) => ({ total: (index) => -offer.total(index) }),
});

class Averages implements Belief, Spread, TruthDraws, Totals {
  constructor(
    private sums: Float64Array,
    private weights: Float64Array,
  ) {}

  get means(): Float64Array {
    return this.sums.map((sum, i) => sum / this.weights[i]!);
  }

  get variances(): Float64Array {
    return this.weights.map((weight) => 1 / weight);
  }

  total(index: number): number {
    return this.sums[index]!;
  }

  observe(index: number, outcome: number, { against }: Circumstances): void {
    if (against) throw new Error("It knows nothing of duels");
    this.sums[index]! += outcome;
    this.weights[index]!++;
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    const { means, variances } = this;
    for (const i of among) into[i] = means[i]! + Math.sqrt(variances[i]!) * drawNormal(random);
  }

  fork(): Averages {
    return new Averages(this.sums.slice(), this.weights.slice());
  }

  save(): Json {
    return { sums: [...this.sums], weights: [...this.weights] };
  }

  load(state: unknown): void {
    const column = field.vector(this.sums.length);
    const saved = decodeState(field.record({ sums: column, weights: column }), state);
    [this.sums, this.weights] = [saved.sums, saved.weights];
  }
}

export const averages = defineBelief({
  id: "averages",
  summary: "Averages that start at 0.",
  options: { weight: field.perAlternative({ above: 0 }).default(1).about("Of the start.") },
  offers: [spread, truthDraws, totals],
  create: ({ weight }, { alternatives, perAlternative }) =>
    new Averages(new Float64Array(alternatives.size), perAlternative("weight", weight)),
});

export const highestTotal = defineScorer({
  id: "highest-total",
  summary: "The highest sum, after each has been tried.",
  policyClass: "CFA",
  needs: [totals],
  options: {},
  create: () => ({
    score({ belief, eligible, counts }: Situation, into: Float64Array): void {
      for (const i of eligible) into[i] = counts[i] ? belief.use(totals).total(i) : Infinity;
    },
  }),
});

export const winStay = definePolicy({
  id: "win-stay",
  summary: "Stays after a reward that is enough, and otherwise moves on.",
  policyClass: "PFA",
  options: { enough: field.number().default(0) },
  create({ enough }, { alternatives }): Policy {
    let at = 0;
    return {
      choose: () => ({ index: at, propensity: 1 }),
      learn({ index, reward }: Feedback): void {
        at = reward > enough ? index : (index + 1) % alternatives.size;
      },
      save: () => at,
      load(state: unknown): void {
        at = decodeState(field.integer(), state);
      },
    };
  },
});

export const plugin = definePlugin({
  name: "pinned",
  apiVersion: 1,
  parts: [averages, highestTotal, winStay],
});
