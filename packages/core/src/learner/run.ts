import type { Random } from "@optilearn/math";
import type { OrientedBelief } from "../belief/oriented-belief.js";
import { growth } from "../belief/updating-capabilities.js";
import { blame } from "../errors/optilearn-error.js";
import { toJson } from "../json.js";
import type { Features, Indices, Situation } from "../model/situation.js";
import type { CheckedPolicy } from "../policy/checked-policy.js";
import { requireOf } from "../registry/pairing.js";
import {
  checkEvidence,
  checkRoom,
  type Evidence,
  feedbackOf,
  teach,
  type Trial,
} from "./evidence.js";
import { haveOneShape, shapeError } from "./features.js";
import { History } from "./history.js";
import { Ledger, type PendingDecision } from "./ledger.js";
import { type Knowledge, Outlook } from "./outlook.js";
import type { Roster } from "./roster.js";
import {
  type BeliefSlot,
  type Foundation,
  type PolicySlot,
  seatBelief,
  seatPolicy,
} from "./slots.js";
import type { Alternative } from "./study.js";

/** The state of a learner, by position, and the changes that it can undergo. */
export class Run implements Knowledge {
  beliefSlot: BeliefSlot;
  policySlot: PolicySlot;
  counts: Float64Array;
  observations = 0;
  ledger = new Ledger();
  readonly history: History | undefined;
  /** The policy's stream. Only decisions advance it. */
  readonly random: Random;
  /** The first context that was acted on, whose shape all others must have. */
  firstContext: Features | undefined;
  /** The positions of a space's untried points, which may be given to others. */
  readonly candidates = new Set<number>();
  #outlook: Outlook | undefined;

  constructor(
    readonly foundation: Foundation,
    readonly roster: Roster,
    specs: { readonly belief: unknown; readonly policy: unknown },
  ) {
    this.beliefSlot = seatBelief(foundation, specs.belief, roster);
    this.policySlot = seatPolicy(foundation, specs.policy, roster, this.belief);
    this.counts = new Float64Array(roster.size);
    this.history = foundation.settings.history ? new History() : undefined;
    this.random = foundation.root.split("decisions");
  }

  get belief(): OrientedBelief {
    return this.beliefSlot.belief;
  }

  get policy(): CheckedPolicy {
    return this.policySlot.policy;
  }

  get remaining(): number {
    return (this.foundation.settings.budget ?? Infinity) - this.ledger.made;
  }

  /** Refuses a context of the wrong shape, and otherwise makes the belief refer to it. */
  enterContext(context: Features | undefined, path = "context"): void {
    if (context && this.firstContext && !haveOneShape(context, this.firstContext)) {
      throw shapeError(path, context, this.firstContext, "the earlier contexts");
    }
    this.belief.setContext(context);
  }

  /** The situation as far as outcomes have been told. */
  situation(context: Features | undefined, eligible: Indices = this.roster.active): Situation {
    this.enterContext(context);
    return this.#situationOf(this, context, eligible);
  }

  /** The situation that the policy decides from, which allows for pending decisions. */
  prospect(
    context: Features | undefined,
    eligible: Indices = this.roster.active,
    policy = this.policy,
  ): Situation {
    if (!this.ledger.hasPending || policy.ignoresPending) {
      return this.situation(context, eligible);
    }
    this.enterContext(context);
    const random = this.foundation.root.split("pending");
    this.#outlook ??= new Outlook(this, this.ledger.pending(), random);
    this.#outlook.catchUp().belief.setContext(context);
    return this.#situationOf(this.#outlook, context, eligible);
  }

  /** Only a decision that was made elsewhere comes with an id. */
  open(trial: Trial, id?: string): PendingDecision {
    const decision = this.ledger.open(trial, id);
    this.#note(trial);
    this.#outlook?.expect(decision);
    return decision;
  }

  abandon(decision: PendingDecision): void {
    this.ledger.abandon(decision);
    this.forgetOutlook();
  }

  /** Learns all of the evidence, or none of it. */
  learn(evidence: readonly Evidence[], path: string): void {
    const { belief, policy } = this;
    for (let k = 0; k < evidence.length; k++) {
      checkEvidence(belief, evidence[k]!, this.roster.nameOf, path);
    }
    if (evidence.length > 1) checkRoom(belief, evidence);
    this.forgetOutlook();
    for (let k = 0; k < evidence.length; k++) {
      const piece = evidence[k]!;
      teach(belief, piece);
      this.counts[piece.index]! += piece.trials ?? 1;
      this.observations += piece.trials ?? 1;
      this.#note(piece);
      this.history?.push(piece);
      if (policy.learns) policy.learn(feedbackOf(piece, belief));
    }
  }

  add(alternative: Alternative, prior: unknown): number {
    const { belief, roster } = this;
    requireOf(belief, [growth], "Adding an alternative", this.foundation.registry);
    roster.checkNew(alternative, "alternative");
    try {
      belief.editWith(growth)!.add(alternative.features, prior);
    } catch (error) {
      throw blame(belief.label, error);
    }
    this.beliefSlot.priors.push(toJson(prior ?? null));
    const counts = new Float64Array(roster.size + 1);
    counts.set(this.counts);
    this.counts = counts;
    this.forgetOutlook();
    return roster.add(alternative);
  }

  /** To be called whenever the belief changes or a pending decision goes. */
  forgetOutlook(): void {
    this.#outlook = undefined;
  }

  #note({ index, against, context }: Trial): void {
    this.firstContext ??= context;
    if (this.candidates.size > 0)
      for (const i of [index, ...(against ?? [])]) this.candidates.delete(i);
  }

  #situationOf(known: Knowledge, context: Features | undefined, eligible: Indices): Situation {
    return {
      belief: known.belief,
      context,
      alternatives: this.roster,
      active: this.roster.active,
      eligible,
      counts: known.counts,
      observations: known.observations,
      simulated: known.simulated,
      step: this.ledger.made,
      // With the budget spent, `explain` shows what one more decision would be.
      remaining: Math.max(1, this.remaining),
      objective: this.foundation.settings.objective,
    };
  }
}
