import { type Assessment, type Indices, leadersAmong, type Situation } from "@optilearn/core";
import type { Vector } from "@optilearn/math";

/** These positions by their means, best first. */
export function ranked(positions: Indices, { belief: { means } }: Situation): number[] {
  return Array.from(positions).sort((a, b) => means[b]! - means[a]!);
}

/** The eligible contenders that have been tried least. If none is eligible, the highest means. */
export function nextInTurn(contenders: Indices, tries: Vector, situation: Situation): number[] {
  const { belief, eligible } = situation;
  const isContender = new Set(Array.from(contenders));
  const open = Array.from(eligible).filter((i) => isContender.has(i));
  if (open.length === 0) return leadersAmong(belief.means, eligible);
  const fewest = open.reduce((least, i) => Math.min(least, tries[i]!), Infinity);
  return open.filter((i) => tries[i] === fewest);
}

/** The assessment of a choice that is uniform over these. */
export function evenlyOver(tied: readonly number[], { alternatives }: Situation): Assessment {
  const probabilities = new Float64Array(alternatives.size);
  for (const i of tied) probabilities[i] = 1 / tied.length;
  return { probabilities };
}
