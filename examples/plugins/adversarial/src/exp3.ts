import {
  decodeState,
  definePolicy,
  type Feedback,
  field,
  type Json,
  leadersAmong,
  type Policy,
  type PolicySetup,
  type Situation,
} from "@optilearn/core";
import { logSumExp } from "@optilearn/math";

/** Sums of importance weights and of weighted rewards. A loss follows from them at any range. */
const accountField = field.record({ weight: field.finite({ min: 0 }), reward: field.finite() });
const stateField = field.record({
  accounts: field.list(accountField),
  own: accountField,
  range: field.list(field.finite()),
});

class Exp3 implements Policy {
  readonly ignoresPending = true;
  #accounts: { weight: number; reward: number }[] = [];
  /** What the policy itself has earned, which is where a new alternative starts. */
  #own = { weight: 0, reward: 0 };
  /** The lowest and highest rewards seen. Empty before the first. */
  #range: readonly number[] = [];

  constructor(
    private readonly rate: number | undefined,
    private readonly setup: PolicySetup,
  ) {}

  choose(situation: Situation): { probabilities: Float64Array } {
    return this.assess(situation);
  }

  assess(situation: Situation): { probabilities: Float64Array } {
    const { alternatives, eligible } = situation;
    const rate = this.rate ?? this.#usualRate(situation);
    const logWeights = Float64Array.from(eligible, (i) => -rate * this.#loss(i));
    const logTotal = logSumExp(logWeights);
    const probabilities = new Float64Array(alternatives.size);
    logWeights.forEach((x, k) => (probabilities[eligible[k]!] = Math.exp(x - logTotal)));
    return { probabilities };
  }

  /** The propensity is that of the decision, not today's, so a late outcome is weighed rightly. */
  learn({ index, reward, propensity = 1, revealed }: Feedback): void {
    // The chance of having seen a revealed outcome is unknown, so no weight would be fair.
    if (revealed) return;
    const accounts = this.#accounts;
    while (accounts.length < this.setup.alternatives.size) accounts.push({ ...this.#own });
    accounts[index]!.weight += 1 / propensity;
    accounts[index]!.reward += reward / propensity;
    this.#own = { weight: this.#own.weight + 1, reward: this.#own.reward + reward };
    this.#range = [Math.min(reward, ...this.#range), Math.max(reward, ...this.#range)];
  }

  recommend({ alternatives, active, counts }: Situation): number[] {
    // An alternative that was never tried has lost nothing, but that is no reason to settle on it.
    const tried = Array.from(active).filter((i) => counts[i]! > 0);
    const merits = Float64Array.from({ length: alternatives.size }, (_, i) => -this.#loss(i));
    return tried.length > 0 ? leadersAmong(merits, tried) : [];
  }

  save(): Json {
    const accounts = this.#accounts.map((account) => ({ ...account }));
    return { accounts, own: { ...this.#own }, range: [...this.#range] };
  }

  load(state: unknown): void {
    const { accounts, own, range } = decodeState(stateField, state);
    this.#accounts = accounts.map((account) => ({ ...account }));
    this.#own = own;
    this.#range = range;
  }

  /** The estimated total loss, with 0 for the highest reward seen and 1 for the lowest. */
  #loss(index: number): number {
    const [low = 0, high = 0] = this.#range;
    const { weight, reward } = this.#accounts[index] ?? this.#own;
    return high > low ? (high * weight - reward) / (high - low) : 0;
  }

  #usualRate({ active, step }: Situation): number {
    const { budget } = this.setup;
    const horizon = Number.isFinite(budget) ? Math.max(1, budget) / 2 : step + 1;
    return Math.sqrt(Math.log(active.length) / (active.length * horizon));
  }
}

/**
 * Exp3: choose with probability proportional to exp(−rate × estimated total loss), where each
 * loss seen is divided by the probability of having seen it.
 *
 * It assumes nothing of how rewards arise and ignores the belief. Where they are steady, it learns
 * more slowly than a policy that assumes so. O(K) a decision.
 *
 * Bubeck and Cesa-Bianchi, Regret Analysis of Stochastic and Nonstochastic Multi-armed Bandit
 * Problems, section 3.1.
 */
export const exp3 = definePolicy({
  id: "exp3",
  summary: "Exponential weights on importance-weighted losses, for rewards set by an adversary.",
  policyClass: "PFA",
  options: {
    rate: field
      .number({ above: 0 })
      .optional()
      .about("The learning rate. Left out, it follows from the budget, or else falls with time."),
  },
  create: ({ rate }, setup) => new Exp3(rate, setup),
});
