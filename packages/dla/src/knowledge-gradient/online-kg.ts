import { type Alternatives, defineScorer, field } from "@optilearn/core";
import { knowledgeGradient } from "./knowledge-gradient.js";

/** γ + γ² + … over the remaining decisions. */
function decisionsToCome(remaining: number, discount: number): number {
  if (discount === 1) return remaining;
  return (discount * -Math.expm1(remaining * Math.log(discount))) / (1 - discount);
}

/** A gain that is added to a mean must be in units of value, not of value per cost. */
function atUnitCost(alternatives: Alternatives): Alternatives {
  return {
    size: alternatives.size,
    id: (index) => alternatives.id(index),
    features: (index) => alternatives.features(index),
    cost: () => 1,
  };
}

/**
 * The online knowledge gradient: the mean, plus the gain from one experiment for each decision
 * that remains.
 *
 * It suits a known horizon over which every outcome counts, and explores less as the end nears.
 * It inherits the blind spots of its gain: over `kg-star` it sees what only repeats can show.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.65.
 */
export const onlineKg = defineScorer({
  id: "online-kg",
  summary: "The mean, plus the knowledge gradient for every decision that remains.",
  policyClass: "DLA",
  options: {
    discount: field
      .number({ above: 0, max: 1 })
      .default(1)
      .about("The worth of the next step's reward, against this one's."),
    gain: field
      .part("scorer")
      .optional()
      .about("The variant that values an experiment; knowledge-gradient if left out."),
  },
  create({ discount, gain = knowledgeGradient() }, { budget, refuse, scorer }) {
    if (budget === Infinity && discount === 1) {
      refuse("", "needs a horizon: give the study a budget, or the policy a discount below 1");
    }
    const variant = scorer(gain, "gain");
    const repeats = typeof gain.repeats === "number" ? gain.repeats : 1;
    return {
      randomised: variant.randomised,
      score(situation, into, random) {
        const { belief, eligible, remaining } = situation;
        const alternatives = atUnitCost(situation.alternatives);
        const { values, logarithmic } = variant.scores({ ...situation, alternatives }, random);
        const weight = decisionsToCome(remaining, discount) / repeats;
        const { means } = belief;
        for (let k = 0; k < eligible.length; k++) {
          const i = eligible[k]!;
          const value = logarithmic ? Math.exp(values[i]!) : values[i]!;
          into[i] = means[i]! + (weight > 0 ? weight * value : 0);
        }
      },
      learn: (feedback) => variant.learn(feedback),
      save: () => variant.save(),
      load: (state) => variant.load(state),
    };
  },
});
