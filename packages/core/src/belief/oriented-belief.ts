import type { Vector } from "@optilearn/math";
import { OptilearnError } from "../errors/optilearn-error.js";
import type { Features } from "../model/situation.js";
import type { Belief } from "./belief.js";
import type { Capability } from "./capability.js";
import { contextual } from "./updating-capabilities.js";
import type { BeliefFork } from "./view.js";

/** The one place where minimising becomes maximising. */
export class OrientedBelief implements BeliefFork {
  #context: Features | undefined;
  #negated: Float64Array | undefined;
  #isNegatedCurrent = false;
  #lastCapability: Capability | undefined;
  #lastOffer: object | undefined;

  constructor(
    private readonly belief: Belief,
    private readonly offered: ReadonlySet<string>,
    readonly sign: 1 | -1,
    readonly label: string,
  ) {}

  get means(): Vector {
    const { means } = this.belief;
    if (this.sign === 1) return means;
    if (this.#negated?.length !== means.length) this.#negated = new Float64Array(means.length);
    else if (this.#isNegatedCurrent) return this.#negated;
    const negated = this.#negated;
    for (let i = 0; i < negated.length; i++) negated[i] = -means[i]!;
    this.#isNegatedCurrent = true;
    return negated;
  }

  /** The belief itself, in the user's sign, for reading. */
  get original(): Readonly<Pick<Belief, "means" | "refuses" | "checkRoom" | "rationale" | "save">> {
    return this.belief;
  }

  rewardOf(outcome: number): number {
    return (this.belief.fallsWithOutcomes ? -this.sign : this.sign) * outcome;
  }

  has(capability: Capability): boolean {
    return this.offered.has(capability.name);
  }

  use<Offer extends object>(capability: Capability<Offer>): Offer {
    if (capability === this.#lastCapability) return this.#lastOffer as Offer;
    if (!this.has(capability) || !capability.mirror) {
      throw new OptilearnError(
        "missing-capability",
        `The ${this.label} does not offer "${capability.name}" to policies. ` +
          "A policy must list what it uses under `needs`, or ask `has` first.",
      );
    }
    const offer = this.belief as Offer;
    this.#lastOffer = this.sign === 1 ? offer : capability.mirror(offer);
    this.#lastCapability = capability;
    return this.#lastOffer as Offer;
  }

  /** The belief itself, about to be changed. */
  edit(): Belief {
    this.#isNegatedCurrent = false;
    return this.belief;
  }

  /** A capability that changes the belief, if it is offered. */
  editWith<Offer extends object>(capability: Capability<Offer>): Offer | undefined {
    return this.has(capability) ? (this.edit() as Offer) : undefined;
  }

  setContext(context: Features | undefined): void {
    if (context === this.#context) return;
    this.editWith(contextual)?.setContext(context);
    this.#context = context;
  }

  observe(index: number, outcome: number): void {
    this.edit().observe(index, outcome, { context: this.#context });
  }

  fork(): OrientedBelief {
    const fork = new OrientedBelief(this.belief.fork(), this.offered, this.sign, this.label);
    fork.#context = this.#context;
    return fork;
  }
}
