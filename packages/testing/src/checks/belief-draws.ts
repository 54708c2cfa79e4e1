import * as core from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { insist, type Rule, standDown } from "../check.js";
import {
  couldReach,
  figure,
  insistAverage,
  insistFrequency,
  rangeOf,
  times,
} from "../statistics.js";
import type { Subject } from "../subject.js";
import { offerOf } from "../trials/scenario.js";
import { taughtBelief, type TaughtBelief } from "../trials/taught-belief.js";

const draws = 4000;

/** Enough data that a heavy-tailed posterior has the fourth moment which a variance test needs. */
const rounds = 12;

function compareDraws(taught: TaughtBelief, index: number, sample: readonly number[]): void {
  const mean = taught.belief.means[index]!;
  const variance = offerOf(taught, core.spread)?.variances[index];
  // A posterior on a few values may hold one that is far off, and too rare to have been drawn.
  const unseen = new Set(sample).size < draws / 10 ? 1 + Math.abs(mean) : 0;
  const scale = Math.max(rangeOf(sample), unseen);
  if (variance !== Infinity) {
    insistAverage(sample, mean, { what: `The mean at position ${index}`, scale });
  }
  if (variance !== undefined && variance !== Infinity) {
    const squares = sample.map((x) => (x - mean) ** 2);
    const what = `The variance at position ${index}`;
    insistAverage(squares, variance, { what, scale: scale ** 2 / 4 });
  }
  const [low, high] = offerOf(taught, core.bounds)?.bounds ?? [-Infinity, Infinity];
  insist(
    sample.every((x) => x >= low && x <= high),
    `A draw at position ${index} is NaN or outside the bounds.`,
  );
  for (const p of [0.05, 0.3, 0.5, 0.95]) {
    const quantile = offerOf(taught, core.quantiles)?.quantile(index, p);
    if (quantile === undefined) return;
    const below = sample.filter((x) => x < quantile - 1e-9 * scale).length;
    const above = sample.filter((x) => x > quantile + 1e-9 * scale).length;
    insist(
      !Number.isNaN(quantile) && couldReach(below, draws, p) && couldReach(above, draws, 1 - p),
      `The ${p} quantile at position ${index} is stated as ${figure(quantile)}, but ${below} of ${draws} draws lie below it and ${above} above.`,
    );
  }
}

export const drawsAgree: Rule<Subject> = {
  name: "draws-agree",
  remedy:
    "Make `means`, `variances`, `quantile` and `drawTruth` describe one distribution: that of the value, not of an outcome.",
  verify(subject) {
    const taught = taughtBelief(subject, rounds);
    const source = offerOf(taught, core.truthDraws);
    if (!source) standDown("It offers no draws of the truth.");
    const { positions } = taught;
    const random = createRandom("truths");
    const truths = times(draws, () => {
      const truth = new Float64Array(positions.length);
      source.drawTruth(random, truth, positions);
      return truth;
    });
    for (const index of positions.slice(0, 4)) {
      compareDraws(
        taught,
        index,
        truths.map((truth) => truth[index]!),
      );
    }
  },
};

export const outcomeProbabilities: Rule<Subject> = {
  name: "stated-probabilities",
  remedy:
    "Make `outcomes` and `drawOutcome` describe one distribution, over outcomes that `refuses` lets through.",
  verify(subject) {
    const taught = taughtBelief(subject, 3);
    const list = offerOf(taught, core.finiteOutcomes);
    const source = offerOf(taught, core.outcomeDraws);
    if (!list && !source) standDown("It predicts no outcomes.");
    const random = createRandom("outcomes");
    for (const index of taught.positions.slice(0, 4)) {
      const sample = source ? times(draws, () => source.drawOutcome(index, random)) : [];
      const chances = list?.outcomes(index) ?? [];
      for (const outcome of [...sample, ...chances.map((chance) => chance.outcome)]) {
        if (Number.isFinite(outcome) && !taught.belief.refuses?.(outcome, index)) continue;
        insist(false, `It predicts the outcome ${outcome}, which it would not take.`);
      }
      const total = chances.reduce((sum, { probability }) => sum + probability, 0);
      insist(!list || Math.abs(total - 1) < 1e-8, `Its outcomes' probabilities sum to ${total}.`);
      for (const { outcome } of source ? chances : []) {
        const same = chances.filter((chance) => chance.outcome === outcome);
        const p = same.reduce((sum, { probability }) => sum + probability, 0);
        const hits = sample.filter((x) => x === outcome).length;
        insistFrequency(hits, draws, p, `The outcome ${outcome} at position ${index}`);
      }
    }
  },
};
