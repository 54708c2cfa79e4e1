import type { LearnerState } from "../state/learner-state.js";
import type { BuiltBelief } from "../state/parts.js";
import type { Alternative } from "../study.js";

/**
 * The points that a batch adds as alternatives. A belief cannot give an alternative back, so a fork
 * stands in for it until the batch is whole.
 */
export class TentativePoints {
  readonly #belief: BuiltBelief;
  readonly #counts: Float64Array;

  constructor(private readonly state: LearnerState) {
    const built = (this.#belief = state.builtBelief);
    this.#counts = state.counts;
    state.builtBelief = { ...built, belief: built.belief.fork(), priors: [] };
  }

  commit(): void {
    for (const point of this.rollBack()) this.state.add(point, undefined);
  }

  /** Returns the points that it took away. */
  rollBack(): Alternative[] {
    const { state } = this;
    state.builtBelief = this.#belief;
    state.counts = this.#counts;
    state.discardFantasy();
    return state.alternatives.truncate(this.#counts.length);
  }
}
