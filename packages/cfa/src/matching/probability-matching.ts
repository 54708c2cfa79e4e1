import { definePolicy, field, type Situation, truthDraws } from "@optilearn/core";
import type { Vector } from "@optilearn/math";
import { drawnChances } from "./drawn-chances.js";
import { IntegratedChances } from "./integrated-chances.js";

/** Shares in proportion to the chances raised to `power`. */
function sharpened(chances: Vector, power: number): number[] {
  let highest = 0;
  for (let k = 0; k < chances.length; k++) highest = Math.max(highest, chances[k]!);
  const shares: number[] = [];
  let total = 0;
  for (let k = 0; k < chances.length; k++) {
    shares.push(chances[k] === 0 ? 0 : (chances[k]! / highest) ** power);
    total += shares[k]!;
  }
  return shares.map((share) => share / total);
}

/** An alternative whose chance is this many times its share of the outcomes gets its whole chance. */
const tolerableLag = 20;

/**
 * Raises each share to at least a part of its chance. The part is larger after few outcomes, or
 * where the chance far exceeds the share so far, so that one unlucky start starves nobody.
 */
function floored(
  shares: number[],
  chances: Vector,
  floor: number,
  { counts, observations, eligible }: Situation,
): number[] {
  let total = 0;
  for (let k = 0; k < shares.length; k++) {
    const owed = Math.max(1, (chances[k]! * observations) / tolerableLag);
    const part = Math.min(1, Math.max(floor, owed / (1 + counts[eligible[k]!]!)));
    total += shares[k] = Math.max(shares[k]!, part * chances[k]!);
  }
  return shares.map((share) => share / total);
}

/**
 * Probability matching: work out each alternative's chance of being the best, raise it to `power`,
 * and draw in proportion. At a power of 1 it chooses as Thompson sampling does, but each decision
 * has an exact propensity, since it is drawn from the very numbers that are reported.
 *
 * It suits cumulative reward with no horizon, delays, and logs that will be evaluated later. Beta
 * and normal posteriors are integrated, once for each change of belief. Others are sampled.
 */
export const probabilityMatching = definePolicy({
  id: "probability-matching",
  summary: "Each alternative by its chance of being the best, with exact propensities.",
  policyClass: "CFA",
  needs: [truthDraws],
  options: {
    power: field
      .number({ above: 0 })
      .default(1)
      .about("Raises each chance to this power. Above 1 it explores less."),
    floor: field
      .number({ min: 0, max: 1 })
      .optional()
      .about(
        "Each alternative keeps this part of its chance, and more while it has had few outcomes.",
      ),
    draws: field
      .integer({ min: 1, max: 8192 })
      .optional()
      .about("The most draws behind chances that cannot be integrated; 64 if left out."),
  },
  create({ power, floor, draws }) {
    const integrated = new IntegratedChances();
    let last: { chances: Vector; shares: number[] } | undefined;
    let probabilities = new Float64Array(0);

    function weigh(situation: Situation): Float64Array {
      const { eligible, alternatives } = situation;
      const chances = integrated.of(situation) ?? drawnChances(situation, draws);
      if (last?.chances !== chances) last = { chances, shares: sharpened(chances, power) };
      const shares = floor ? floored([...last.shares], chances, floor, situation) : last.shares;
      if (probabilities.length === alternatives.size) probabilities.fill(0);
      else probabilities = new Float64Array(alternatives.size);
      for (let k = 0; k < eligible.length; k++) probabilities[eligible[k]!] = shares[k]!;
      return probabilities;
    }

    return {
      ignoresPending: true,
      choose: (situation) => ({ probabilities: weigh(situation) }),
      assess: (situation) => ({ probabilities: weigh(situation).slice() }),
    };
  },
});
