import type { Random } from "@optilearn/math";
import type { Circumstances } from "../../belief/belief.js";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { growth, periods } from "../../belief/updating-capabilities.js";
import { blame } from "../../errors/optilearn-error.js";
import { toJson } from "../../json.js";
import type { Features, Indices, Situation } from "../../model/situation.js";
import type { CheckedPolicy } from "../../policy/checked-policy.js";
import { requireOf } from "../../registry/pairing.js";
import { clock } from "../../registry/services.js";
import {
  checkEvidence,
  checkRoom,
  type Evidence,
  feedbackOf,
  teach,
  type Trial,
} from "../learning/evidence.js";
import type { Configuration } from "./configuration.js";
import { Failures } from "./failures.js";
import { haveOneShape, shapeError } from "./features.js";
import { History } from "./history.js";
import { Decisions, type PendingDecision } from "./decisions.js";
import { Avoidance } from "../deciding/avoidance.js";
import { type Knowledge, Fantasy } from "../deciding/fantasy.js";
import type { AlternativeList } from "./alternative-list.js";
import { type BuiltBelief, type BuiltPolicy, createBelief, createPolicy } from "./parts.js";
import { Tallies } from "./tallies.js";
import { Windows } from "./windows.js";
import type { Alternative } from "../study.js";

const none: readonly number[] = [];

/** The state of a learner, by position, and the changes that it can undergo. */
export class LearnerState implements Knowledge {
  builtBelief: BuiltBelief;
  builtPolicy: BuiltPolicy;
  counts: Float64Array;
  observations = 0;
  decisions = new Decisions();
  readonly history: History | undefined;
  readonly tallies = new Tallies();
  readonly failures = new Failures();
  /** Absent if the study has no window, or if a store closes its windows. */
  windows: Windows | undefined;
  /** Where a store closes them: how many are open, and how many of those hold an outcome. */
  storedWindows = { open: 0, held: 0 };
  /** The policy's stream. Only decisions advance it. */
  readonly random: Random;
  /** The first context that was acted on, whose shape all others must have. */
  firstContext: Features | undefined;
  /** The positions of a space's untried points, which may be given to others. */
  readonly candidates = new Set<number>();
  #fantasy: Fantasy | undefined;
  #avoidance: Avoidance | undefined;

  constructor(
    readonly configuration: Configuration,
    readonly alternatives: AlternativeList,
    specs: { readonly belief: unknown; readonly policy: unknown },
  ) {
    this.builtBelief = createBelief(configuration, specs.belief, alternatives);
    this.builtPolicy = createPolicy(configuration, specs.policy, alternatives, this.belief);
    this.counts = new Float64Array(alternatives.size);
    this.history = configuration.settings.history ? new History() : undefined;
    this.random = configuration.root.split("decisions");
    const { registry, settings } = configuration;
    const issued = (): number => this.decisions.issued;
    this.windows = settings.window && new Windows(settings.window, registry.resolve(clock), issued);
  }

  get belief(): OrientedBelief {
    return this.builtBelief.belief;
  }

  get policy(): CheckedPolicy {
    return this.builtPolicy.policy;
  }

  get remaining(): number {
    return (this.configuration.settings.budget ?? Infinity) - this.decisions.made;
  }

  /** Absent until a trial has failed. */
  get avoidance(): Avoidance | undefined {
    const { alternatives, counts, configuration, failures } = this;
    if (failures.byPosition.size === 0) return undefined;
    return (this.#avoidance ??= new Avoidance({
      alternatives,
      counts,
      space: configuration.space,
      failures: failures.byPosition,
    }));
  }

  /** Refuses a context of the wrong shape, and otherwise makes the belief refer to it. */
  enterContext(context: Features | undefined, path = "context"): void {
    if (context && this.firstContext && !haveOneShape(context, this.firstContext)) {
      throw shapeError(path, context, this.firstContext, "the earlier contexts");
    }
    this.belief.setContext(context);
  }

  /** Refuses a period that the belief would overlook, or has no room for. */
  checkPeriod({ period, context }: Circumstances, belief = this.belief): void {
    if (period === undefined) return;
    requireOf(belief, [periods], "An outcome with a period", this.configuration.registry);
    belief.editWith(periods)!.checkPeriod(context);
  }

  /** The situation as far as outcomes have been told. */
  situation(
    context: Features | undefined,
    eligible: Indices = this.alternatives.active,
  ): Situation {
    this.enterContext(context);
    return this.#situationOf(this, context, eligible);
  }

  /** The situation that the policy decides from, which allows for pending decisions and for failures. */
  situationWithPending(
    context: Features | undefined,
    eligible: Indices = this.alternatives.active,
    policy = this.policy,
  ): Situation {
    this.enterContext(context);
    const { avoidance, decisions } = this;
    const explored = avoidance?.explored(decisions.time) ?? none;
    let known: Knowledge | undefined;
    if (!policy.ignoresPending && decisions.pendingCount + explored.length > 0) {
      const random = this.configuration.root.split("pending");
      if (!this.#fantasy?.isFor(explored)) this.#fantasy = new Fantasy(this, explored, random);
      known = this.#fantasy.simulate(decisions);
      known.belief.setContext(context);
    }
    const situation = this.#situationOf(known ?? this, context, eligible);
    if (!avoidance) return situation;
    const worthTrying = avoidance.worthTrying(eligible, decisions.time);
    // What cannot be recommended sets no mark to beat.
    const active = new Set([...avoidance.viable(situation.active), ...worthTrying]);
    return { ...situation, eligible: worthTrying, active: Int32Array.from(active).sort() };
  }

  /** Only a decision that was made elsewhere comes with an id. */
  open(trial: Trial, id?: string): PendingDecision {
    const decision = this.decisions.open(trial, id);
    this.#note(trial);
    this.#fantasy?.expect(decision);
    return decision;
  }

  abandon(decision: PendingDecision): void {
    this.decisions.abandon(decision);
    this.discardFantasy();
  }

  /** Learns all of the evidence, or none of it. */
  learn(evidence: readonly Evidence[], path: string): void {
    const { belief, policy, decisions } = this;
    for (let k = 0; k < evidence.length; k++) {
      checkEvidence(belief, evidence[k]!, this.alternatives.nameOf, path);
    }
    if (evidence.length > 1) checkRoom(belief, evidence);
    this.discardFantasy();
    for (let k = 0; k < evidence.length; k++) {
      const piece = evidence[k]!;
      const { index, failed, time } = piece;
      const now = decisions.time;
      if (failed === undefined) teach(belief, piece);
      this.#note(piece);
      if (time !== undefined && time >= now) decisions.time = time + 1;
      if (failed !== undefined) {
        this.failures.add(piece, decisions);
        continue;
      }
      this.counts[index]! += piece.trials ?? 1;
      this.observations += piece.trials ?? 1;
      this.tallies.add(piece, now);
      if (this.failures.byPosition.size > 0) this.failures.noteOutcome(index);
      this.history?.push(piece);
      if (policy.learns) policy.learn(feedbackOf(piece, belief));
    }
  }

  add(alternative: Alternative, prior: unknown): number {
    const { belief, alternatives } = this;
    requireOf(belief, [growth], "Adding an alternative", this.configuration.registry);
    alternatives.checkNew(alternative, "alternative");
    try {
      belief.editWith(growth)!.add(alternative.features, prior);
    } catch (error) {
      throw blame(belief.label, error);
    }
    this.builtBelief.priors.push(toJson(prior ?? null));
    const counts = new Float64Array(alternatives.size + 1);
    counts.set(this.counts);
    this.counts = counts;
    this.discardFantasy();
    return alternatives.add(alternative);
  }

  /** To be called whenever the belief changes or a pending decision goes. */
  discardFantasy(): void {
    this.#fantasy = this.#avoidance = undefined;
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
      alternatives: this.alternatives,
      active: this.alternatives.active,
      eligible,
      counts: known.counts,
      observations: known.observations,
      simulated: known.simulated,
      step: this.decisions.made,
      // With the budget spent, `explain` shows what one more decision would be.
      remaining: Math.max(1, this.remaining),
      objective: this.configuration.settings.objective,
    };
  }
}
