import {
  type Belief,
  type Circumstances,
  decode,
  decodeState,
  defineBelief,
  field,
  growth,
  type Json,
  limits,
  outcomeDraws,
  spread,
  truthDraws,
} from "@optilearn/core";
import { dot, drawNormal, type Random } from "@optilearn/math";
import { type Lead, matchups, winProbability } from "./matchups.js";

/** The mean and variance of a standard normal, once it is weighed by a likelihood. */
function tilt(logLikelihood: (z: number) => number): Lead {
  const nodes = Array.from({ length: 65 }, (_, k) => k / 4 - 8);
  const weights = nodes.map((z) => Math.exp(logLikelihood(z) - (z * z) / 2));
  const sum = (term: (z: number) => number): number =>
    nodes.reduce((total, z, k) => total + weights[k]! * term(z), 0);
  const mass = sum(() => 1);
  const mean = sum((z) => z) / mass;
  return { mean, variance: sum((z) => (z - mean) ** 2) / mass };
}

/** The strengths are `means + root · Z`. Holding a root keeps draws cheap and variances positive. */
class BradleyTerry implements Belief {
  constructor(
    private readonly sd: number,
    public means: number[],
    private root: number[][],
  ) {}

  get variances(): number[] {
    return this.root.map((row) => dot(row, row));
  }

  refuses(outcome: number): string | undefined {
    return outcome >= 0 && outcome <= 1 ? undefined : "1 for a win, 0 for a loss or 0.5 for a draw";
  }

  observe(index: number, outcome: number, { against }: Circumstances): void {
    for (const rival of against ?? [undefined]) this.#duel(index, rival, outcome);
  }

  lead(index: number, rival: number): Lead {
    const { mean, loadings } = this.#contrast(index, rival);
    return { mean, variance: dot(loadings, loadings) };
  }

  drawTruth(random: Random, into: Float64Array): void {
    const z = this.means.map(() => drawNormal(random));
    this.root.forEach((row, i) => (into[i] = this.means[i]! + dot(row, z)));
  }

  drawOutcome(index: number, random: Random): number {
    const row = this.root[index]!;
    const strength = this.means[index]! + Math.sqrt(dot(row, row)) * drawNormal(random);
    return Number(random.uniform() < winProbability(strength));
  }

  add(_features: unknown, prior: unknown): void {
    decode(field.record({}), prior ?? {}, "prior");
    for (const row of this.root) row.push(0);
    this.root.push([...this.means.map(() => 0), this.sd]);
    this.means.push(0);
  }

  fork(): BradleyTerry {
    const { means, root } = this.save();
    return new BradleyTerry(this.sd, means, root);
  }

  save(): Json & { means: number[]; root: number[][] } {
    return { means: [...this.means], root: this.root.map((row) => [...row]) };
  }

  load(state: unknown): void {
    const { length } = this.means;
    const row = field.list(field.finite(), { length });
    const saved = decodeState(
      field.record({ means: row, root: field.list(row, { length }) }),
      state,
    );
    this.means = [...saved.means];
    this.root = saved.root.map((entries) => [...entries]);
  }

  /** One strength less another, or less the benchmark's 0, as `mean + loadings · Z`. */
  #contrast(index: number, rival: number | undefined): { mean: number; loadings: number[] } {
    const [mean, row] = [this.means[index]!, this.root[index]!];
    if (rival === undefined) return { mean, loadings: [...row] };
    const other = this.root[rival]!;
    return { mean: mean - this.means[rival]!, loadings: row.map((x, k) => x - other[k]!) };
  }

  /** A duel informs only one direction of Z, so matching its two moments there is enough. */
  #duel(index: number, rival: number | undefined, outcome: number): void {
    const { mean, loadings } = this.#contrast(index, rival);
    const sd = Math.sqrt(dot(loadings, loadings));
    if (sd === 0) return;
    const posterior = tilt((z) => {
      const lead = mean + sd * z;
      return outcome * lead - Math.max(lead, 0) - Math.log1p(Math.exp(-Math.abs(lead)));
    });
    const shrinkage = 1 - Math.sqrt(posterior.variance);
    this.root.forEach((row, i) => {
      const share = dot(row, loadings) / sd;
      this.means[i]! += share * posterior.mean;
      for (let k = 0; k < row.length; k++) row[k]! -= (shrinkage * share * loadings[k]!) / sd;
    });
  }
}

/**
 * Bradley–Terry strengths: one alternative beats another with log odds equal to the difference of
 * their strengths. The belief is a joint normal, matched to the posterior's moments after each duel.
 *
 * An outcome with no `against` is a duel with a benchmark of strength 0, so that any policy can
 * use it. It cannot describe preferences that go round in a circle. O(K²) an outcome.
 */
export const bradleyTerry = defineBelief({
  id: "bradley-terry",
  summary: "Strengths that set the odds of a duel, from wins and losses.",
  options: {
    sd: field.number({ above: 0, max: 5 }).default(2).about("Of each strength, in log odds."),
  },
  offers: [matchups, spread, truthDraws, outcomeDraws, growth],
  create({ sd }, { alternatives: { size }, refuse }) {
    if (size > limits.denseAlternatives)
      refuse("", `has ${size} alternatives; expected at most ${limits.denseAlternatives}`);
    const means = new Array<number>(size).fill(0);
    const root = means.map((_, i) => means.with(i, sd));
    return new BradleyTerry(sd, means, root);
  },
});
