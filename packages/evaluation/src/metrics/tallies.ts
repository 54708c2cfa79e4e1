// The shapes that most metrics share.
import type { Pull } from "../problems/problem.js";
import type { MetricSetup, Scene, Tally } from "./metric.js";

/** The sum over the decisions of a figure for each. */
export function summed(term: (scene: Scene, pull: Pull) => number): () => Tally {
  return () => {
    let total = 0;
    return {
      afterDecision: (scene, pull) => void (total += term(scene, pull)),
      value: () => total,
    };
  };
}

/** The lead of the best single alternative in hindsight over the choices made, by some measure. */
export function againstBestFixed(measure: (scene: Scene, pull: Pull) => number): () => Tally {
  return () => {
    const totals: number[] = [];
    let earned = 0;
    return {
      afterDecision(scene, pull) {
        const own = measure(scene, pull);
        const available = new Set(scene.round.among && scene.available);
        for (let index = 0; index < scene.values!.length; index++) {
          // While an alternative is absent, sticking to it is taken to earn what the policy did.
          const isThere = available.size === 0 || available.has(index);
          totals[index] = (totals[index] ?? earned) + (isThere ? measure(scene, { index }) : own);
        }
        earned += own;
      },
      value: () => totals.reduce((a, b) => Math.max(a, b), -Infinity) - earned,
    };
  };
}

/** How far the recommendation falls short of the best. */
export function shortfall(scene: Scene): number {
  return scene.bestValue - scene.valueOf(scene.recommended());
}

export function requireList({ isSpace, refuse }: MetricSetup): void {
  if (isSpace)
    refuse(
      "",
      'needs a list of alternatives, not a space. Use "opportunity-cost" or "dynamic-regret"',
    );
}

export function betterReward({ sign }: MetricSetup): "higher" | "lower" {
  return sign === 1 ? "higher" : "lower";
}
