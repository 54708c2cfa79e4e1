import { drawNormal, dot, type Random } from "@optilearn/math";
import { effectiveShare, weightsOf } from "./weights.js";

/** A point in the coordinates in which the prior is standard normal. */
export type Particle = readonly number[];

export interface Population {
  readonly particles: readonly Particle[];
  readonly logWeights: Float64Array;
}

/** The log-likelihoods of the data that the weights already reflect, and of the rest. */
export type Fit = (particle: Particle) => { earlier: number; latest: number };

/** The weights have collapsed when their effective share falls below this. */
export const collapsedShare = 0.5;
const sweeps = 10;
const mostStages = 60;

/** Systematic resampling: the ancestor of each new particle. */
function ancestors(weights: Float64Array, random: Random): number[] {
  const offset = random.uniform();
  const last = weights.reduce((found, weight, k) => (weight > 0 ? k : found), 0);
  let k = 0;
  let reached = weights[0]!;
  return Array.from(weights, (_, j) => {
    while (k < last && reached < (j + offset) / weights.length) reached += weights[++k]!;
    return k;
  });
}

/** Differences between particles have the posterior's own shape and scale. */
function propose(from: Particle, crowd: readonly Particle[], random: Random): Particle {
  const a = crowd[random.integer(crowd.length)]!;
  const b = crowd[random.integer(crowd.length)]!;
  // A whole difference jumps between modes. The jitter, of any scale, parts identical particles.
  const reach = random.uniform() < 0.1 ? 1 : 1.7 / Math.sqrt(from.length);
  const jitter = random.uniform() < 0.2 ? 10 ** (-6 * random.uniform()) : 0;
  return from.map((z, j) => z + reach * (a[j]! - b[j]!) + jitter * drawNormal(random));
}

/**
 * Takes in the latest data in stages, each as large as the weights can bear. After each, it
 * resamples, and spreads the copies by Metropolis moves that leave the posterior as it is.
 *
 * This is the resample-move filter with adaptive tempering and differential-evolution proposals.
 */
export function resampleMove(start: Population, fit: Fit, random: Random): Population {
  let { logWeights } = start;
  let members = start.particles.map((particle) => ({ particle, ...fit(particle) }));
  for (let stage = 1, left = 1; left > 0; stage++) {
    const raised = (power: number): Float64Array =>
      logWeights.map((logWeight, k) => logWeight + power * members[k]!.latest);
    let power = left;
    while (stage < mostStages && power > 1e-15 && effectiveShare(raised(power)) < collapsedShare) {
      power /= 2;
    }
    left -= power;
    members = ancestors(weightsOf(raised(power)), random).map((k) => members[k]!);
    logWeights = new Float64Array(members.length);

    const logPosterior = ({ particle, earlier, latest }: (typeof members)[number]): number =>
      earlier + (1 - left) * latest - dot(particle, particle) / 2;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const crowd = members.map(({ particle }) => particle);
      members = members.map((member) => {
        const particle = propose(member.particle, crowd, random);
        const proposal = { particle, ...fit(particle) };
        const logRatio = logPosterior(proposal) - logPosterior(member);
        return Math.log(random.uniform()) < logRatio ? proposal : member;
      });
    }
  }
  return { particles: members.map(({ particle }) => particle), logWeights };
}
