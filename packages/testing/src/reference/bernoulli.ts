import * as core from "@optilearn/core";
import { betaQuantile, logBeta, type Random, type Vector } from "@optilearn/math";
import { offerOptions, SeparateBelief, withholding } from "./separate-belief.js";

class ReferenceBernoulli extends SeparateBelief {
  get bounds(): readonly [number, number] {
    return [0, 1];
  }

  refuses(outcome: number): string | undefined {
    return outcome === 0 || outcome === 1 ? undefined : "0 or 1";
  }

  betaParameters(index: number): { alpha: number; beta: number; offset: number } {
    const { count, average } = this.tallies[index]!;
    const successes = Math.round(count * average);
    return { alpha: 1 + successes, beta: 1 + count - successes, offset: 0 };
  }

  protected meanOf(index: number): number {
    const { alpha, beta } = this.betaParameters(index);
    return alpha / (alpha + beta);
  }

  protected varianceOf(index: number): number {
    const mean = this.meanOf(index);
    return (mean * (1 - mean)) / (this.tallies[index]!.count + 3);
  }

  noiseVariance(index: number): number {
    return this.varianceOf(index) * (this.tallies[index]!.count + 2);
  }

  quantile(index: number, probability: number): number {
    const { alpha, beta } = this.betaParameters(index);
    return betaQuantile(probability, alpha, beta);
  }

  outcomes(index: number): core.Chance<number>[] {
    const mean = this.meanOf(index);
    return [1 - mean, mean].map((probability, outcome) => ({ outcome, probability }));
  }

  drawOutcome(index: number, random: Random): number {
    return Number(random.uniform() < this.meanOf(index));
  }

  forEachNextMeans(
    index: number,
    repeats: number,
    visit: (weight: number, means: Vector) => void,
  ): void {
    const { alpha, beta } = this.betaParameters(index);
    const { means } = this;
    for (let wins = 0; wins <= repeats; wins++) {
      const losses = repeats - wins;
      const logOrders = -Math.log(repeats + 1) - logBeta(wins + 1, losses + 1);
      const logChance = logBeta(alpha + wins, beta + losses) - logBeta(alpha, beta);
      means[index] = (alpha + wins) / (alpha + beta + repeats);
      visit(Math.exp(logOrders + logChance), means);
    }
  }
}

const offers = [
  core.betaPosterior,
  core.bounds,
  core.finiteOutcomes,
  core.nextMeans,
  core.spread,
  core.noise,
  core.quantiles,
  core.truthDraws,
  core.outcomeDraws,
  core.plugInValues,
  core.growth,
  core.relocation,
] as const;

export const referenceBernoulli = core.defineBelief({
  id: "reference-bernoulli",
  summary: "Independent success probabilities with uniform priors.",
  options: offerOptions,
  offers,
  withholds: withholding(offers),
  create: (_, { alternatives }) => new ReferenceBernoulli(alternatives.size),
});
