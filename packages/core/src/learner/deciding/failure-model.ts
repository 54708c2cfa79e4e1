// Where trials fail. It averages over three explanations, each weighted by how well it predicts the
// trials: chance alone, one feature past a threshold or at some levels, and nearness to other failures.
import { logBeta, logSumExp } from "@optilearn/math";

/** The trials at one place of the unit cube. */
export interface Attempts {
  readonly place: readonly number[];
  readonly failures: number;
  readonly successes: number;
}

type Counts = Omit<Attempts, "place">;

const none: Counts = { failures: 0, successes: 0 };

/** The chance of failure under one explanation, and that explanation's log weight. */
interface Explanation {
  readonly logWeight: number;
  chanceAt(place: readonly number[]): number;
}

/** Beta priors on the chance of failure: anywhere, inside a failing region, and outside one. */
const priors = {
  anywhere: { failures: 0.7, successes: 2 },
  inside: { failures: 1.5, successes: 0.3 },
  outside: { failures: 0.3, successes: 3 },
};

const logEvidence = (prior: Counts, { failures, successes }: Counts): number =>
  logBeta(prior.failures + failures, prior.successes + successes) -
  logBeta(prior.failures, prior.successes);

const chanceOf = (prior: Counts, { failures, successes }: Counts): number =>
  (prior.failures + failures) / (prior.failures + prior.successes + failures + successes);

function totalOf(attempts: readonly Counts[]): Counts {
  let [failures, successes] = [0, 0];
  for (const one of attempts)
    [failures, successes] = [failures + one.failures, successes + one.successes];
  return { failures, successes };
}

/** The prior chance that a category's level is one that fails. */
const failingLevels = 0.15;

/** A category decides: each of its levels is a failing region, or is not. */
function byLevel(attempts: readonly Attempts[], axis: number, logPrior: number): Explanation {
  const grouped = new Map<number, Counts>();
  for (const one of attempts)
    grouped.set(one.place[axis]!, totalOf([grouped.get(one.place[axis]!) ?? none, one]));
  const judged = (counts: Counts): { logWeight: number; chance: number } => {
    const inside = Math.log(failingLevels) + logEvidence(priors.inside, counts);
    const outside = Math.log(1 - failingLevels) + logEvidence(priors.outside, counts);
    const logWeight = logSumExp([inside, outside]);
    const fails = Math.exp(inside - logWeight);
    const chance =
      fails * chanceOf(priors.inside, counts) + (1 - fails) * chanceOf(priors.outside, counts);
    return { logWeight, chance };
  };
  const levels = new Map([...grouped].map(([level, counts]) => [level, judged(counts)]));
  const unseen = judged(none);
  return {
    logWeight: [...levels.values()].reduce((sum, { logWeight }) => sum + logWeight, logPrior),
    chanceAt: (place) => (levels.get(place[axis]!) ?? unseen).chance,
  };
}

const bins = 32;

/** A number decides: trials fail on one side of a threshold. */
function byThreshold(attempts: readonly Attempts[], axis: number, logPrior: number): Explanation {
  const binOf = (place: readonly number[]): number =>
    Math.min(bins - 1, Math.floor(place[axis]! * bins));
  const grouped = Array.from({ length: bins }, (): Counts[] => []);
  for (const one of attempts) grouped[binOf(one.place)]!.push(one);
  const counts = grouped.map(totalOf);
  const all = totalOf(counts);
  const regions = counts.slice(1).flatMap((_, k): [from: number, to: number][] => [
    [0, k + 1],
    [k + 1, bins],
  ]);

  const splits = regions.map(([from, to]) => {
    const inside = totalOf(counts.slice(from, to));
    const outside = {
      failures: all.failures - inside.failures,
      successes: all.successes - inside.successes,
    };
    const logWeight = logEvidence(priors.inside, inside) + logEvidence(priors.outside, outside);
    return {
      from,
      to,
      logWeight,
      inside: chanceOf(priors.inside, inside),
      outside: chanceOf(priors.outside, outside),
    };
  });
  const total = logSumExp(splits.map(({ logWeight }) => logWeight));
  const chances = counts.map((_, bin) =>
    splits.reduce(
      (sum, split) =>
        sum +
        Math.exp(split.logWeight - total) *
          (bin >= split.from && bin < split.to ? split.inside : split.outside),
      0,
    ),
  );
  return {
    logWeight: logPrior + total - Math.log(splits.length),
    chanceAt: (place) => chances[binOf(place)]!,
  };
}

/** A kernel average, which is scored by predicting each place from those before it. */
function byNearness(
  attempts: readonly Attempts[],
  isCategory: readonly boolean[],
  bandwidth: number,
  logPrior: number,
): Explanation {
  const base = chanceOf(priors.anywhere, totalOf(attempts));
  const near = (place: readonly number[], before: number): Counts => {
    let [failures, successes] = [0.3 * base, 0.3 * (1 - base)];
    for (let j = 0; j < before; j++) {
      const other = attempts[j]!;
      let squares = 0;
      for (let k = 0; k < place.length; k++) {
        const gap = place[k]! - other.place[k]!;
        squares += isCategory[k] && gap !== 0 ? 0.25 : gap * gap;
      }
      const weight = Math.exp(-squares / (2 * bandwidth * bandwidth));
      failures += weight * other.failures;
      successes += weight * other.successes;
    }
    return { failures, successes };
  };
  // The base rate is taken from the same trials, which is charged for as a fitted parameter is.
  const start = logPrior - Math.log(attempts.length + 1) / 2;
  return {
    logWeight: attempts.reduce((sum, one, j) => sum + logEvidence(near(one.place, j), one), start),
    chanceAt: (place) => chanceOf(near(place, attempts.length), none),
  };
}

/** Nearness costs the square of the places, and is left out beyond this many. */
const mostNearPlaces = 150;

/** The chance that a trial at a place fails. */
export function failureModel(
  attempts: readonly Attempts[],
  isCategory: readonly boolean[],
): (place: readonly number[]) => number {
  const all = totalOf(attempts);
  const bandwidths =
    attempts.length > mostNearPlaces
      ? []
      : [0.06, 0.13].map((each) => each * Math.sqrt(isCategory.length));
  const explanations: Explanation[] = [
    {
      logWeight: Math.log(0.35) + logEvidence(priors.anywhere, all),
      chanceAt: () => chanceOf(priors.anywhere, all),
    },
    ...isCategory.map((own, axis) =>
      (own ? byLevel : byThreshold)(attempts, axis, Math.log(0.45 / isCategory.length)),
    ),
    ...bandwidths.map((bandwidth) => byNearness(attempts, isCategory, bandwidth, Math.log(0.1))),
  ];
  const total = logSumExp(explanations.map(({ logWeight }) => logWeight));
  const likely = explanations
    .map((explanation) => ({ explanation, weight: Math.exp(explanation.logWeight - total) }))
    .filter(({ weight }) => weight > 1e-3);
  return (place) =>
    likely.reduce((sum, { explanation, weight }) => sum + weight * explanation.chanceAt(place), 0);
}
