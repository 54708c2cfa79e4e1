import {
  field,
  type Json,
  leadersAmong,
  noise,
  type PolicySetup,
  type Situation,
  spaceFilling,
  type CheckedPolicy,
  type ValueOf,
} from "@optilearn/core";
import { sequentialKriging } from "@optilearn/dla";

export const searchField = field.record({
  first: field.finite().optional(),
  hasVaried: field.boolean(),
});

/** Noise below this share of the variance between the tried alternatives makes a repeat a waste. */
const negligibleNoise = 0.01;

/** What `auto` adds to its pick when the belief predicts from features: a start, and no wasted trials. */
export class Search {
  #rewards: ValueOf<typeof searchField> = { first: undefined, hasVaried: false };
  readonly #filler: CheckedPolicy;
  readonly #repeater: CheckedPolicy | undefined;
  readonly #startSize: number;
  readonly #isSpace: boolean;

  constructor({ policy, belief, space, budget }: PolicySetup) {
    this.#filler = policy(spaceFilling(), "");
    this.#repeater = belief.has(noise) ? policy(sequentialKriging(), "") : undefined;
    this.#isSpace = space !== undefined;
    this.#startSize = space ? Math.min(space.dimensions + 1, 10, budget / 4) : 0;
  }

  /**
   * The policy that takes the pick's place: one that fills the space while the outcomes are too few
   * or all alike, or one that allows for noise where a repeat may be chosen.
   */
  substituteIn({ observations, eligible, counts }: Situation): CheckedPolicy | undefined {
    if (!this.#rewards.hasVaried || observations < this.#startSize) return this.#filler;
    return Array.from(eligible).some((i) => counts[i]! > 0) ? this.#repeater : undefined;
  }

  /** The situation without the alternatives that are not worth a repeat, if any others are left. */
  narrowed(situation: Situation): Situation {
    const { eligible, counts } = situation;
    const untried = Int32Array.from(eligible).filter((i) => counts[i] === 0);
    if (untried.length === 0 || untried.length === eligible.length) return situation;
    // In a space, a neighbour says as much as a repeat however noisy the outcomes.
    return this.#isSpace || isNoiseless(situation)
      ? { ...situation, eligible: untried }
      : situation;
  }

  learn(reward: number): void {
    const { first = reward, hasVaried } = this.#rewards;
    if (!hasVaried) this.#rewards = { first, hasVaried: reward !== first };
  }

  save(): Json {
    return this.#rewards;
  }

  /** With nothing saved, the search is taken to be under way. */
  load(saved: ValueOf<typeof searchField> | undefined): void {
    this.#rewards = saved ?? { first: undefined, hasVaried: true };
  }
}

function isNoiseless({ belief, counts, active }: Situation): boolean {
  if (!belief.has(noise)) return false;
  const tried = Array.from(active).filter((i) => counts[i]! > 0);
  const { means } = belief;
  const mean = tried.reduce((sum, i) => sum + means[i]!, 0) / tried.length;
  const variance = tried.reduce((sum, i) => sum + (means[i]! - mean) ** 2, 0) / tried.length;
  // A warp inflates the noise at poor alternatives, which nobody would repeat.
  const leader = leadersAmong(means, tried)[0];
  return (
    leader !== undefined && belief.use(noise).noiseVariance(leader) <= negligibleNoise * variance
  );
}
