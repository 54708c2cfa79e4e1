import { drawNormal } from "@optilearn/math";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { relocation } from "../../belief/updating-capabilities.js";
import {
  type Alternatives,
  type Features,
  leadersAmong,
  maxAmong,
  type Situation,
} from "../../model/situation.js";
import type { LearnerState } from "../state/learner-state.js";

const rounds = 4;
const pointsPerRound = 24;
/** The first round's steps span these, in units of the cube: the right size is not known yet. */
const firstSteps = { least: 1e-3, most: 0.2 };

interface Proposal {
  readonly features: Features;
  readonly place: readonly number[];
  readonly step: number;
}

/**
 * Climbs a policy's scores from the candidate that it chose, by an evolution strategy. It needs no
 * gradients, and so serves any scorer, belief and space. The points are tried out on a fork, in the
 * positions of the poorest candidates. Undefined if it finds nothing better.
 */
export function refine(
  state: LearnerState,
  situation: Situation,
  chosen: number,
): Features | undefined {
  const { policy, alternatives, avoidance, configuration } = state;
  const { space, root } = configuration;
  const random = root.split("refinement").split(state.decisions.issued);
  const untried = Int32Array.from(situation.eligible).filter((i) => state.candidates.has(i));
  const { scores } = policy.assess({ ...situation, eligible: untried }, random);
  if (!space || !scores || scores.values[chosen] !== maxAmong(scores.values, untried))
    return undefined;
  const slots = Array.from(untried)
    .filter((i) => i !== chosen)
    .sort((a, b) => scores.values[a]! - scores.values[b]! || a - b)
    .slice(0, pointsPerRound + 1);
  if (slots.length <= pointsPerRound) return undefined;

  const belief = (situation.belief as OrientedBelief).fork();
  const moved = new Map<number, Features>();
  const view: Alternatives = {
    size: alternatives.size,
    id: (i) => (moved.has(i) ? space.name(moved.get(i)!) : alternatives.id(i)),
    features: (i) => moved.get(i) ?? alternatives.features(i),
    cost: (i) => alternatives.cost(i),
  };
  const at = (features: Features, step: number): Proposal => ({
    features,
    place: space.coordinatesOf(features),
    step,
  });
  const near = ({ place }: Pick<Proposal, "place">, step: number): Proposal =>
    at(
      space.pointAt(place.map((u) => Math.min(1, Math.max(0, u + step * drawNormal(random))))),
      step,
    );
  const isNew = ({ features }: Proposal): boolean =>
    alternatives.find(space.name(features)) === undefined && !avoidance?.isRisky(features);

  /** The best first. The first of `proposals` wins a tie. */
  function ranked(proposals: readonly Proposal[]): Proposal[] {
    for (const [k, { features }] of proposals.entries()) {
      belief.editWith(relocation)!.relocate(slots[k]!, features);
      moved.set(slots[k]!, features);
    }
    const eligible = Int32Array.from(slots.slice(0, proposals.length)).sort();
    const { values } = policy.assess(
      { ...situation, belief, alternatives: view, eligible },
      random,
    ).scores!;
    return [...proposals.keys()]
      .sort((j, k) => values[slots[k]!]! - values[slots[j]!]! || j - k)
      .map((k) => proposals[k]!);
  }

  const start = at(alternatives.features(chosen)!, 0);
  // The candidates were drawn before the latest outcomes, and may have no point near the new leader.
  const leader = at(
    alternatives.features(leadersAmong(situation.belief.means, situation.active)[0] ?? chosen)!,
    0,
  );
  const { least, most } = firstSteps;
  let proposals = Array.from({ length: pointsPerRound }, (_, k) =>
    near(k % 2 ? leader : start, least * (most / least) ** random.uniform()),
  );
  let best = start;
  for (let round = 0; round < rounds; round++) {
    const fresh = proposals.filter(isNew);
    if (fresh.length === 0) break;
    const order = ranked([best, ...fresh]);
    const step = order[0] === best ? (best.step || order[1]!.step) / 2 : order[0]!.step;
    best = { ...order[0]!, step };
    // In many dimensions the better points' average finds the slope far sooner than any one of them.
    const better = order
      .slice(0, pointsPerRound / 4)
      .filter(({ place }) => place.every((u, j) => Math.abs(u - best.place[j]!) < 6 * step));
    const slope = best.place.map((u, j) =>
      better.reduce((sum, { place }) => sum + (place[j]! - u) / better.length, 0),
    );
    proposals = Array.from({ length: pointsPerRound }, (_, k) =>
      k < 3
        ? { ...near({ place: best.place.map((u, j) => u + (k / 2 + 0.5) * slope[j]!) }, 0), step }
        : near(best, Math.min(most, step * Math.exp(0.6 * drawNormal(random)))),
    );
  }
  return best.features === start.features ? undefined : best.features;
}
