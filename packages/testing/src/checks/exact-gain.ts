import * as core from "@optilearn/core";
import { createRandom, drawCategorical, normalPdf, type Random } from "@optilearn/math";
import { insist, type Rule, standDown } from "../check.js";
import { insistAverage, rangeOf, times } from "../statistics.js";
import type { Subject } from "../subject.js";
import { type BareBelief, offerOf } from "../trials/scenario.js";
import { taughtBelief, type TaughtBelief } from "../trials/taught-belief.js";

const draws = 1500;

/** Some observations of one alternative, as a policy with this sign would weigh them. */
interface Experiment {
  readonly index: number;
  readonly repeats: number;
  readonly sign: number;
}

/** The expected rise in the larger of one oriented mean and a threshold. */
type Gain = (position: number, threshold: number) => number;

function nextOutcome(bare: BareBelief, index: number, random: Random): number {
  const source = offerOf(bare, core.outcomeDraws);
  if (source) return source.drawOutcome(index, random);
  const chances = offerOf(bare, core.finiteOutcomes)!.outcomes(index);
  return chances[
    drawCategorical(
      random,
      chances.map((chance) => chance.probability),
    )
  ]!.outcome;
}

function simulatedMeans(taught: TaughtBelief, index: number, repeats: number): number[][] {
  const random = createRandom("gains");
  return times(draws, () => {
    const belief = taught.belief.fork();
    for (let k = 0; k < repeats; k++) {
      const outcome = nextOutcome({ belief, offers: taught.offers }, index, random);
      belief.observe(index, outcome, taught.circumstancesOf(index));
    }
    return Array.from(belief.means);
  });
}

/** What each capability on offer claims, by its name. */
function claimsOf(taught: TaughtBelief, { index, repeats, sign }: Experiment): Map<string, Gain> {
  const oriented = <Offer extends object>(
    capability: core.Capability<Offer>,
  ): Offer | undefined => {
    const offer = offerOf(taught, capability);
    return offer && sign < 0 ? capability.mirror!(offer) : offer;
  };
  const means = Array.from(taught.belief.means, (mean) => sign * mean);
  const rise = (i: number, next: number, c: number): number =>
    Math.max(next, c) - Math.max(means[i]!, c);
  const claims = new Map<string, Gain>();

  const exact = oriented(core.exactGain);
  if (exact)
    claims.set("logGain", (i, c) => (i === index ? Math.exp(exact.logGain(i, c, repeats)) : 0));

  const shift = oriented(core.gaussianShift)?.shift(index, repeats, taught.positions);
  if (shift) {
    const slopes = Array.from(shift.direction, (slope) => slope * shift.scale);
    const step = 0.01;
    const nodes = times(1601, (k) => (k - 800) * step);
    claims.set("shift", (i, c) =>
      nodes.reduce(
        (sum, z) => sum + step * normalPdf(z) * rise(i, means[i]! + slopes[i]! * z, c),
        0,
      ),
    );
  }

  const cases: { weight: number; next: number[] }[] = [];
  oriented(core.nextMeans)?.forEachNextMeans(index, repeats, (weight, next) => {
    cases.push({ weight, next: Array.from(next) });
  });
  if (offerOf(taught, core.nextMeans)) {
    const total = cases.reduce((sum, { weight }) => sum + weight, 0);
    insist(Math.abs(total - 1) < 1e-6, `The weights of \`forEachNextMeans\` sum to ${total}.`);
    claims.set("forEachNextMeans", (i, c) =>
      cases.reduce((sum, { weight, next }) => sum + weight * rise(i, next[i]!, c), 0),
    );
  }
  return claims;
}

function compareGains(taught: TaughtBelief, experiment: Experiment, simulated: number[][]): void {
  const { index, repeats, sign } = experiment;
  const claims = claimsOf(taught, experiment);
  for (const i of taught.positions.slice(0, 4)) {
    const mean = sign * taught.belief.means[i]!;
    const next = simulated.map((means) => sign * means[i]!);
    const reach = next.reduce((sum, x) => sum + Math.abs(x - mean), 0) / draws;
    const scale = Math.max(rangeOf(next), 1e-4 * (1 + Math.abs(mean)));
    for (const c of [mean - reach, mean, mean + reach]) {
      const rises = next.map((x) => Math.max(x, c) - Math.max(mean, c));
      for (const [member, gain] of claims) {
        const goal = sign > 0 ? "maximising" : "minimising";
        const what = `By \`${member}\`, when ${goal}, the gain at position ${i} from ${repeats} more at position ${index}`;
        insistAverage(rises, gain(i, c), { what, scale: scale / 4 });
      }
    }
  }
}

/** Gains against thresholds fix the distribution of each next mean, so they test every claim. */
export const exactGainAgrees: Rule<Subject> = {
  name: "exact-gain",
  remedy:
    "Make `logGain`, `shift` and `forEachNextMeans` describe what `observe` does to the means, for outcomes as the belief predicts them.",
  verify(subject) {
    const taught = taughtBelief(subject, 6);
    const offersAny = (...capabilities: core.Capability[]): boolean =>
      capabilities.some((capability) => offerOf(taught, capability));
    if (!offersAny(core.exactGain, core.gaussianShift, core.nextMeans))
      standDown("It claims no gain.");
    if (!offersAny(core.outcomeDraws, core.finiteOutcomes)) standDown("It predicts no outcomes.");
    for (const repeats of [1, 3]) {
      const index = Math.min(repeats === 1 ? 1 : 0, taught.positions.length - 1);
      const simulated = simulatedMeans(taught, index, repeats);
      for (const sign of [1, -1]) compareGains(taught, { index, repeats, sign }, simulated);
    }
  },
};
