import type { Alternatives, Features, Indices } from "../../model/situation.js";
import { coordinatesIn } from "../../spaces/coordinates.js";
import type { Space } from "../../spaces/space.js";
import type { FailureRecord } from "../state/failures.js";
import { type Attempts, failureModel } from "./failure-model.js";

/** What is known of the trials so far. */
export interface Trials {
  readonly alternatives: Alternatives;
  readonly space: Space | undefined;
  readonly counts: Float64Array;
  readonly failures: ReadonlyMap<number, FailureRecord>;
}

/** A place is avoided if it is this much less likely to succeed than the places that have. */
const leastSuccess = 0.7;

/** A failure that looks like chance keeps a search away for this many steps. */
const recent = 8;

/** No alternative that has worked waits longer than this many steps. */
const longestWait = 1000;

/** The chance of a streak, at the alternative's earlier rate of failure. */
function chanceOfStreak({ count, latest, streak }: FailureRecord, successes: number): number {
  const earlier = count - latest;
  return ((earlier + 1) / (successes + earlier + 2)) ** streak;
}

/** Makes the test of whether a trial at some features is likely to fail. */
function riskTest({
  alternatives,
  space,
  counts,
  failures,
}: Trials): (features: Features) => boolean {
  const coordinates = coordinatesIn(alternatives, space);
  const attempts: Attempts[] = [];
  for (const [i, successes] of counts.entries()) {
    const failed = failures.get(i)?.count ?? 0;
    if (successes + failed > 0)
      attempts.push({
        place: coordinates.of(alternatives.features(i)!),
        successes,
        failures: failed,
      });
  }
  const chanceOfFailure = failureModel(attempts, coordinates.isCategory);
  const successAt = ({ place }: Pick<Attempts, "place">): number => 1 - chanceOfFailure(place);
  const worked = Float64Array.from(
    attempts.filter(({ successes }) => successes > 0),
    successAt,
  ).sort();
  // Before any success, it only has to beat the places that have failed.
  const threshold =
    worked.length > 0
      ? leastSuccess * worked[worked.length >> 1]!
      : attempts.reduce((most, one) => Math.max(most, successAt(one)), 0);
  return (features) => successAt({ place: coordinates.of(features) }) < threshold;
}

/** Which alternatives to keep a policy away from, because trials there are likely to fail. */
export class Avoidance {
  /** Made on demand, since it is needless once every alternative has worked. */
  #riskTest: ((features: Features) => boolean) | undefined;
  readonly #hasFeatures: boolean;
  readonly #verdicts = new WeakMap<Features, boolean>();

  constructor(private readonly trials: Trials) {
    this.#hasFeatures = Object.keys(trials.alternatives.features(0) ?? []).length > 0;
  }

  /** Whether a trial at these features is likely to fail, going by the trials elsewhere. */
  isRisky(features: Features | undefined): boolean {
    if (!features || !this.#hasFeatures) return false;
    if (!this.#verdicts.has(features))
      this.#verdicts.set(features, (this.#riskTest ??= riskTest(this.trials))(features));
    return this.#verdicts.get(features)!;
  }

  /** Those of `among` that are worth a trial at this time, or all of them if none is. */
  worthTrying(among: Indices, time: number): Indices {
    const { alternatives, space, counts, failures } = this.trials;
    // Each failure in a row doubles the wait. Where features say how alternatives relate, the wait
    // is counted in rounds of all of them, and a space has no need to come back at all.
    const round = space ? Infinity : this.#hasFeatures ? alternatives.size : 1;
    const hasWaited = (i: number): boolean => {
      const record = failures.get(i);
      if (!record?.streak) return true;
      const [waited, wait] = [time - record.time, 2 ** record.streak - 1];
      if (counts[i] === 0) return waited >= wait * round;
      return waited >= Math.min(wait, longestWait) || chanceOfStreak(record, counts[i]!) > 0.01;
    };
    return someOf(
      someOf(among, hasWaited),
      (i) => counts[i]! > 0 || failures.has(i) || !this.isRisky(alternatives.features(i)),
    );
  }

  /** Those of `among` that may be recommended, or all of them if none may. */
  viable(among: Indices): Indices {
    const { alternatives, counts, failures } = this.trials;
    const works = (i: number): boolean => {
      const record = failures.get(i);
      if (counts[i] === 0) return !record && !this.isRisky(alternatives.features(i));
      return !record || record.streak < 5 || chanceOfStreak(record, counts[i]!) > 1e-4;
    };
    return someOf(among, works);
  }

  /**
   * The failed alternatives whose surroundings should not look unexplored. No outcome will ever
   * narrow the belief there, so a search that seeks doubt would keep coming back.
   */
  explored(time: number): number[] {
    const { alternatives, counts, failures } = this.trials;
    if (!this.#hasFeatures) return [];
    return [...failures.values()]
      .filter(
        ({ index, time: then }) =>
          counts[index] === 0 &&
          (time - then < recent || this.isRisky(alternatives.features(index))),
      )
      .map(({ index }) => index);
  }
}

function someOf(among: Indices, keeps: (index: number) => boolean): Indices {
  const kept = Int32Array.from(among).filter(keeps);
  return kept.length > 0 ? kept : among;
}
