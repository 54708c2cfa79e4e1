import { leadersAmong, type Situation, spread } from "@optilearn/core";
import { normalGain, type Vector } from "@optilearn/math";

/** What a rule knows of an alternative, in the order of its weights. None has units. */
export const trait = { gap: 0, sd: 1, earlySd: 2, countBonus: 3, contest: 4, leads: 5 } as const;
export const traitCount = Object.keys(trait).length;

/** The weights on the traits that choose the highest mean. */
export const greedyWeights: readonly number[] = Object.values(trait).map((k) =>
  Number(k === trait.gap),
);

/** Stands in for infinity, so that a weight of 0 can still ignore it. */
const vast = 1e30;

/** The share of the budget that is left, or 1 if there is none. */
export function shareLeft({ remaining, step }: Situation): number {
  return remaining === Infinity ? 1 : remaining / (remaining + step);
}

/** The mean finite sd, or where nothing is in doubt the widest finite gap, or failing that 1. */
function unitOf({ belief, active }: Situation, variances: Vector, best: number): number {
  let [total, count, widest] = [0, 0, 0];
  for (const i of active) {
    const gap = best - belief.means[i]!;
    if (gap < Infinity) widest = Math.max(widest, gap);
    if (variances[i] === Infinity) continue;
    total += Math.sqrt(variances[i]!);
    count++;
  }
  return total > 0 ? total / count : widest || 1;
}

/** Scores each eligible alternative by a function of its traits, which must not keep them. */
export function scoreTraits(
  situation: Situation,
  into: Float64Array,
  rule: (traits: Float64Array) => number,
): void {
  const { belief, active, eligible, counts, observations } = situation;
  const { means } = belief;
  const variances = belief.has(spread)
    ? belief.use(spread).variances
    : new Float64Array(means.length);
  const leader = leadersAmong(means, active)[0]!;
  const best = means[leader]!;
  let second = -Infinity;
  for (const i of active) if (i !== leader) second = Math.max(second, means[i]!);

  const unit = unitOf(situation, variances, best);
  const behindBest = (mean: number): number =>
    mean === best ? 0 : Math.min(vast, (best - mean) / unit);
  const [left, logTotal] = [shareLeft(situation), Math.log(2 + observations)];
  const traits = new Float64Array(traitCount);
  for (const i of eligible) {
    const behind = behindBest(means[i]!);
    const sd = Math.min(vast, Math.sqrt(variances[i]!) / unit);
    const fromRival = i === leader ? behindBest(second) : behind;
    traits[trait.gap] = -behind;
    traits[trait.sd] = sd;
    traits[trait.earlySd] = sd * left;
    traits[trait.countBonus] = Math.sqrt(logTotal / (1 + counts[i]!));
    traits[trait.contest] = fromRival < 40 * sd ? sd * normalGain(-fromRival / sd) : 0;
    traits[trait.leads] = Number(behind === 0);
    into[i] = rule(traits);
  }
}

/** The sum of the traits, weighted by the weights from `offset` on. */
export function weighTraits(traits: Vector, weights: Vector, offset = 0): number {
  let sum = 0;
  for (let k = 0; k < traitCount; k++) sum += weights[offset + k]! * traits[k]!;
  return sum;
}
