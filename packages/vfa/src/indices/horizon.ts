/** How much the pulls of an arm count, from the first onwards. */
export interface Horizon {
  /** The total weight of the pulls that follow the first `elapsed`. */
  weightAfter(elapsed: number): number;
  /** The pulls after which nothing more is worth learning. At least 1. */
  readonly learning: number;
  /** The number of pulls that carry most of the weight. */
  readonly span: number;
}

export function discounted(discount: number): Horizon {
  const decay = -Math.log(discount);
  return {
    weightAfter: (elapsed) => discount ** elapsed / (1 - discount),
    learning: Math.ceil(9 / decay),
    span: 1 + 2 / decay,
  };
}

export function finite(pulls: number): Horizon {
  return {
    weightAfter: (elapsed) => pulls - elapsed,
    learning: Math.max(1, pulls - 1),
    span: pulls,
  };
}

/**
 * The numbers of pulls after which the player may retire, from 0 to the end of learning. The gaps
 * are single pulls at first, and then 1/`resolution` of the pulls so far, so that the number of
 * stages grows with the logarithm of the horizon.
 */
export function stagesOf({ learning }: Horizon, resolution: number): number[] {
  const stages = [0];
  for (let elapsed = 0; elapsed < learning;) {
    elapsed = Math.min(learning, elapsed + Math.max(1, Math.round(elapsed / resolution)));
    stages.push(elapsed);
  }
  return stages;
}

/** Solves at two resolutions, and cancels the loss from the gaps, which is proportional to them. */
export function withoutGaps(
  horizon: Horizon,
  resolution: number,
  solve: (stages: readonly number[], guess?: number) => number,
): number {
  const stages = stagesOf(horizon, resolution);
  if (stages.length > horizon.learning) return solve(stages);
  const coarse = solve(stagesOf(horizon, resolution / 2));
  return 2 * solve(stages, coarse) - coarse;
}
