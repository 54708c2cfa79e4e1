import type { Random } from "@optilearn/math";
import { finiteOutcomes, outcomeDraws } from "../../belief/capabilities.js";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { anticipation, bulkAnticipation } from "../../belief/updating-capabilities.js";
import { imagineOutcome } from "../../model/learning-model.js";
import type { Decisions, PendingDecision } from "../state/decisions.js";

/** Up to this many, and one for each alternative, pending decisions are simulated one by one. */
const fewPending = 100;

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
  belief!: OrientedBelief;
  counts!: Float64Array;
  simulated!: Float64Array;
  observations = 0;
  /** The decisions made since the last simulation. Absent if it has to start afresh. */
  #waiting: PendingDecision[] | undefined;

  constructor(
    private readonly known: Knowledge,
    /** Alternatives to treat as pending for good. */
    private readonly explored: readonly number[],
    private readonly random: Random,
  ) {}

  isFor(explored: readonly number[]): boolean {
    return (
      explored.length === this.explored.length && explored.every((i, k) => i === this.explored[k])
    );
  }

  /** Notes a decision. It is simulated only if another is asked for before its outcome. */
  expect(decision: PendingDecision): void {
    this.#waiting?.push(decision);
  }

  simulate(decisions: Decisions): this {
    const { belief, counts } = this.known;
    // Each outcome starts the fantasy afresh, so its cost must not grow with the decisions pending.
    if (decisions.pendingCount > fewPending + counts.length && belief.has(bulkAnticipation)) {
      this.#restart();
      for (const [index, count] of decisions.pendingByPosition()) {
        this.#count(index, count);
        this.belief.editWith(bulkAnticipation)!.anticipateMany(index, count);
      }
      return this;
    }
    if (!this.#waiting) this.#restart();
    const waiting = this.#waiting ?? decisions.pending();
    this.#waiting = [];
    for (const decision of waiting) this.#simulate(decision);
    return this;
  }

  #restart(): void {
    const { belief, counts, observations } = this.known;
    this.belief = belief.fork();
    this.counts = counts.slice();
    this.simulated = new Float64Array(counts.length);
    this.observations = observations;
    this.#waiting = undefined;
    for (const index of this.explored) {
      this.#count(index, 1);
      this.belief.editWith(anticipation)?.anticipate(index, {});
    }
  }

  #count(index: number, count: number): void {
    this.counts[index]! += count;
    this.simulated[index]! += count;
    this.observations += count;
  }

  #simulate(decision: PendingDecision): void {
    const { belief } = this;
    const { id, index, context } = decision;
    this.#count(index, 1);
    if (belief.has(anticipation)) return belief.editWith(anticipation)!.anticipate(index, decision);
    if (!belief.has(outcomeDraws) && !belief.has(finiteOutcomes)) return;
    belief.setContext(context);
    const outcome = imagineOutcome(belief, index, this.random.split(id));
    belief.edit().observe(index, outcome, decision);
  }
}
