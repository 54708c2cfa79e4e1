import type { Vector } from "@optilearn/math";
import type { StatisticLaw } from "./likelihoods.js";

interface Cluster {
  readonly truths: number[];
  readonly low: number;
  high: number;
  step: number;
}

/** Laws that overlap share a grid. The gaps between clusters cost nothing, however wide. */
function clustersOf(laws: readonly StatisticLaw[], weights: Vector): Cluster[] {
  const live = [...laws.keys()].filter((k) => weights[k]! > 0);
  const clusters: Cluster[] = [];
  for (const k of live.sort((a, b) => laws[a]!.low - laws[b]!.low)) {
    const { low, high, step } = laws[k]!;
    const last = clusters.at(-1);
    if (last && low <= last.high) {
      last.truths.push(k);
      last.high = Math.max(last.high, high);
      last.step = Math.min(last.step, step);
    } else clusters.push({ truths: [k], low, high, step });
  }
  return clusters;
}

/**
 * Visits the values that a statistic may take, giving the joint probability of that value and each
 * truth. Each truth's masses are scaled to its weight, so that means stay martingales exactly.
 */
export function forEachNode(
  laws: readonly StatisticLaw[],
  weights: Vector,
  visit: (joint: Float64Array) => void,
): void {
  const joint = new Float64Array(laws.length);
  for (const { truths, low, high, step } of clustersOf(laws, weights)) {
    const nodeOf = (statistic: number): number => Math.round((statistic - low) / step);
    const strips = truths.map((truth) => {
      const law = laws[truth]!;
      const first = nodeOf(law.low);
      const masses = new Float64Array(nodeOf(law.high) - first + 1);
      let peak = -Infinity;
      let sum = 0;
      for (let j = 0; j < masses.length; j++) {
        const statistic = Math.max(law.low, Math.min(low + (first + j) * step, law.high));
        peak = Math.max(peak, (masses[j] = law.logMass(statistic)));
      }
      for (let j = 0; j < masses.length; j++) sum += masses[j] = Math.exp(masses[j]! - peak);
      return { truth, first, masses, scale: weights[truth]! / sum };
    });
    joint.fill(0);
    for (let node = 0, last = nodeOf(high); node <= last; node++) {
      for (const { truth, first, masses, scale } of strips) {
        const j = node - first;
        joint[truth] = j >= 0 && j < masses.length ? scale * masses[j]! : 0;
      }
      visit(joint);
    }
  }
}
