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

/** Which alternatives to keep a policy away from, because trials there are likely to fail. */
export class Avoidance {
  readonly #successAt: ((features: Features) => number) | undefined;
  readonly #threshold: number = 0;
  readonly #verdicts = new WeakMap<Features, boolean>();

  constructor(private readonly trials: Trials) {
    const { alternatives, space, counts, failures } = trials;
    const coordinates = coordinatesIn(alternatives, space);
    if (coordinates.isCategory.length === 0) return;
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
    this.#successAt = (features) => 1 - chanceOfFailure(coordinates.of(features));
    const worked = attempts
      .filter(({ successes }) => successes > 0)
      .map(({ place }) => 1 - chanceOfFailure(place));
    const atFailures = attempts.map(({ place }) => 1 - chanceOfFailure(place));
    // Before any success, it only has to beat the places that have failed.
    this.#threshold =
      worked.length > 0
        ? leastSuccess * worked.sort((a, b) => a - b)[worked.length >> 1]!
        : Math.max(...atFailures);
  }

  /** Whether a trial at these features is likely to fail, going by the trials elsewhere. */
  isRisky(features: Features | undefined): boolean {
    if (!features || !this.#successAt) return false;
    if (!this.#verdicts.has(features))
      this.#verdicts.set(features, this.#successAt(features) < this.#threshold);
    return this.#verdicts.get(features)!;
  }

  /** Those of `among` that are worth a trial at this time, or all of them if none is. */
  worthTrying(among: Indices, time: number): Indices {
    const { alternatives, space, counts, failures } = this.trials;
    // Each failure in a row doubles the wait. Where features say how alternatives relate, the wait
    // is counted in rounds of all of them, and a space has no need to come back at all.
    const round = space ? Infinity : this.#successAt ? alternatives.size : 1;
    const hasWaited = (i: number): boolean => {
      const record = failures.get(i);
      return (
        !record?.streak || time - record.time >= (2 ** record.streak - 1) * (counts[i] ? 1 : round)
      );
    };
    const waited = someOf(among, hasWaited);
    return someOf(
      waited,
      (i) => counts[i]! > 0 || failures.has(i) || !this.isRisky(alternatives.features(i)),
    );
  }

  /** Those of `among` that may be recommended, or all of them if none may. */
  viable(among: Indices): Indices {
    const { alternatives, counts, failures } = this.trials;
    const works = (i: number): boolean => {
      const record = failures.get(i);
      if (counts[i] === 0) return !record && !this.isRisky(alternatives.features(i));
      if (!record || record.streak < 5) return true;
      // It has stopped working if its earlier rate of failure can hardly explain the streak.
      const earlier = record.count - record.streak;
      return ((earlier + 1) / (counts[i]! + earlier + 2)) ** record.streak > 1e-4;
    };
    return someOf(among, works);
  }

  /**
   * The failed alternatives whose surroundings should not look unexplored. No outcome will ever
   * narrow the belief there, so a search that seeks doubt would keep coming back.
   */
  explored(time: number): number[] {
    const { alternatives, counts, failures } = this.trials;
    if (!this.#successAt) return [];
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
