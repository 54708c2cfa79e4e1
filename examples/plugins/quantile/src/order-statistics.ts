import {
  type Belief,
  decode,
  decodeState,
  defineBelief,
  field,
  growth,
  type Indices,
  outcomeDraws,
  spread,
  truthDraws,
} from "@optilearn/core";
import { drawBinomial, type Random } from "@optilearn/math";

interface Options {
  readonly level: number;
  readonly low: number;
  readonly high: number;
}

/** Of a point that is uniform in the k-th gap between the posts, with k binomial. */
function moments(posts: readonly number[], level: number): [mean: number, variance: number] {
  const n = posts.length - 2;
  const odds = level / (1 - level);
  const mode = Math.min(n, Math.floor((n + 1) * level));
  const origin = posts[mode]!;
  let [mass, first, second] = [0, 0, 0];
  // Outwards from the likeliest gap, until the weights no longer count.
  for (const step of [1, -1]) {
    for (let k = mode, weight = 1; weight > 1e-18; k += step) {
      if (k !== mode || step === 1) {
        const width = posts[k + 1]! - posts[k]!;
        const middle = posts[k]! - origin + width / 2;
        mass += weight;
        first += weight * middle;
        second += weight * (middle ** 2 + width ** 2 / 12);
      }
      weight *= step === 1 ? (odds * (n - k)) / (k + 1) : k / (odds * (n - k + 1));
    }
  }
  return [origin + first / mass, Math.max(0, second / mass - (first / mass) ** 2)];
}

class OrderStatistics implements Belief {
  readonly means: number[] = [];
  readonly variances: number[] = [];
  /** For each alternative: `low`, its outcomes in order, then `high`. */
  readonly #posts: number[][] = [];

  constructor(
    private readonly options: Options,
    outcomes: readonly (readonly number[])[],
  ) {
    outcomes.forEach((sorted, index) => this.#set(index, sorted));
  }

  observe(index: number, outcome: number): void {
    const { level, low, high } = this.options;
    // Clamping moves no quantile that lies within the bounds.
    const clamped = Math.min(high, Math.max(low, outcome));
    const posts = this.#posts[index]!;
    posts.splice(
      posts.findIndex((x) => x >= clamped),
      0,
      clamped,
    );
    [this.means[index], this.variances[index]] = moments(posts, level);
  }

  drawTruth(random: Random, into: Float64Array, among: Indices): void {
    for (const i of among) {
      const below = drawBinomial(random, this.#posts[i]!.length - 2, this.options.level);
      into[i] = this.#drawWithin(i, below, random);
    }
  }

  drawOutcome(index: number, random: Random): number {
    return this.#drawWithin(index, random.integer(this.#posts[index]!.length - 1), random);
  }

  add(_features: unknown, prior: unknown): void {
    decode(field.record({}), prior ?? {}, "prior");
    this.#set(this.means.length, []);
  }

  fork(): OrderStatistics {
    return new OrderStatistics(this.options, this.save());
  }

  save(): number[][] {
    return this.#posts.map((posts) => posts.slice(1, -1));
  }

  load(state: unknown): void {
    const outcome = field.number({ min: this.options.low, max: this.options.high });
    const saved = decodeState(
      field.list(field.list(outcome), { length: this.means.length }),
      state,
    );
    saved.forEach((outcomes, index) =>
      this.#set(
        index,
        outcomes.toSorted((a, b) => a - b),
      ),
    );
  }

  #set(index: number, sorted: readonly number[]): void {
    const { level, low, high } = this.options;
    const posts = (this.#posts[index] = [low, ...sorted, high]);
    [this.means[index], this.variances[index]] = moments(posts, level);
  }

  #drawWithin(index: number, gap: number, random: Random): number {
    const posts = this.#posts[index]!;
    return posts[gap]! + random.uniform() * (posts[gap + 1]! - posts[gap]!);
  }
}

/**
 * Values each alternative by a quantile of its outcomes. Whatever their distribution, the number
 * of n outcomes that fall below the quantile is binomial, which says in which gap it lies.
 *
 * The level is in the user's own sign, as beliefs know nothing of goals: to keep the slowest tenth
 * of response times short, minimise at 0.9. It keeps every outcome.
 */
export const orderStatistics = defineBelief({
  id: "order-statistics",
  summary: "A chosen quantile of each alternative's outcomes, whatever their distribution.",
  options: {
    level: field.number({ above: 0, below: 1 }).default(0.5).about("Which quantile is the value."),
    low: field.number().about("No alternative's quantile is below this. Outcomes may be."),
    high: field.number().about("No alternative's quantile is above this. Outcomes may be."),
  },
  offers: [spread, truthDraws, outcomeDraws, growth],
  create(options, { alternatives, refuse }) {
    const { low, high } = options;
    if (high <= low) refuse("high", `is ${high}; expected above low, which is ${low}`);
    return new OrderStatistics(
      options,
      Array.from({ length: alternatives.size }, () => []),
    );
  },
});
