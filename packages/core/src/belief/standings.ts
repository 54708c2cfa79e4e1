import { drawNormal, type Random, type Vector } from "@optilearn/math";
import { type Indices, leadersAmong } from "../model/situation.js";
import { spread, truthDraws, type TruthDraws } from "./capabilities.js";
import type { BeliefView } from "./view.js";

/** How each alternative fares against the truth, by position. */
export interface Standings {
  /** The probability that it is the best. Exact ties are shared. */
  readonly probabilityBest: Vector;
  /** How far it is expected to fall short of the best. */
  readonly expectedLoss: Vector;
}

/** Enough for a standard error under 0.008 in a probability, and fewer for large sets. */
function defaultDraws(size: number): number {
  return Math.max(200, Math.min(4000, Math.round(1e6 / size)));
}

/** The belief's own draws, or failing those independent normal ones of the right spread. */
function drawsOf(belief: BeliefView): TruthDraws | undefined {
  if (belief.has(truthDraws)) return belief.use(truthDraws);
  if (!belief.has(spread)) return undefined;
  const { means } = belief;
  const { variances } = belief.use(spread);
  return {
    drawTruth(random, into, among) {
      for (const i of among) into[i] = means[i]! + Math.sqrt(variances[i]!) * drawNormal(random);
    },
  };
}

/** Estimates the standings from joint draws. They are NaN if the belief can give no draws. */
export function standingsOf(
  belief: BeliefView,
  among: Indices,
  random: Random,
  draws = defaultDraws(among.length),
): Standings {
  const size = belief.means.length;
  const wins = new Float64Array(size);
  const losses = new Float64Array(size);
  const truth = new Float64Array(size);
  const source = drawsOf(belief);
  if (!source) return { probabilityBest: wins.fill(NaN), expectedLoss: losses.fill(NaN) };

  for (let draw = 0; draw < draws; draw++) {
    source.drawTruth(random, truth, among);
    const leaders = leadersAmong(truth, among);
    const best = truth[leaders[0]!]!;
    for (const i of leaders) wins[i]! += 1 / leaders.length;
    for (let k = 0; k < among.length; k++) {
      const i = among[k]!;
      if (truth[i] !== best) losses[i]! += best - truth[i]!;
    }
  }
  return {
    probabilityBest: wins.map((count) => count / draws),
    expectedLoss: losses.map((total) => total / draws),
  };
}

/** The variance of each value, estimated from draws if the belief does not state it. */
export function variancesOf(belief: BeliefView, random: Random): Vector {
  if (belief.has(spread)) return belief.use(spread).variances;
  const { means } = belief;
  const variances = new Float64Array(means.length);
  if (!belief.has(truthDraws)) return variances.fill(NaN);

  const draws = defaultDraws(means.length);
  const all = Int32Array.from(variances.keys());
  const truth = new Float64Array(means.length);
  for (let draw = 0; draw < draws; draw++) {
    belief.use(truthDraws).drawTruth(random, truth, all);
    for (const i of all) variances[i]! += (truth[i]! - means[i]!) ** 2 / draws;
  }
  return variances;
}
