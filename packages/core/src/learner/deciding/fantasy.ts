import type { Random } from "@optilearn/math";
import { finiteOutcomes, outcomeDraws } from "../../belief/capabilities.js";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { anticipation } from "../../belief/updating-capabilities.js";
import { imagineOutcome } from "../../model/learning-model.js";
import type { PendingDecision } from "../state/decisions.js";

/** A belief, with how much data stands behind it. */
export interface Knowledge {
  readonly belief: OrientedBelief;
  readonly counts: Float64Array;
  readonly observations: number;
  readonly simulated?: Float64Array;
}

/**
 * What will be known once the pending decisions are told, simulated on a fork. Deciding from it
 * spreads a batch as a sequential run would (Powell, Reinforcement Learning and Stochastic
 * Optimization, section 7.9). It depends only on the belief and the decisions, so it is not saved.
 */
export class Fantasy implements Knowledge {
  readonly belief: OrientedBelief;
  readonly counts: Float64Array;
  readonly simulated: Float64Array;
  observations: number;

  constructor(
    known: Knowledge,
    private readonly waiting: PendingDecision[],
    private readonly random: Random,
  ) {
    this.belief = known.belief.fork();
    this.counts = known.counts.slice();
    this.simulated = new Float64Array(known.counts.length);
    this.observations = known.observations;
  }

  /** Notes a decision. It is simulated only if another is asked for before its outcome. */
  expect(decision: PendingDecision): void {
    this.waiting.push(decision);
  }

  simulatePending(): this {
    for (const decision of this.waiting.splice(0)) this.#simulate(decision);
    return this;
  }

  #simulate(decision: PendingDecision): void {
    const { belief } = this;
    const { id, index, context } = decision;
    this.counts[index]!++;
    this.simulated[index]!++;
    this.observations++;
    if (belief.has(anticipation)) return belief.editWith(anticipation)!.anticipate(index, decision);
    if (!belief.has(outcomeDraws) && !belief.has(finiteOutcomes)) return;
    belief.setContext(context);
    const outcome = imagineOutcome(belief, index, this.random.split(id));
    belief.edit().observe(index, outcome, decision);
  }
}
