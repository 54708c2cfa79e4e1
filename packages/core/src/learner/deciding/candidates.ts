// Searching a space through candidates that are dropped and renewed: Powell, Reinforcement
// Learning and Stochastic Optimization, section 7.13.5.
import type { Random } from "@optilearn/math";
import { spread } from "../../belief/capabilities.js";
import { relocation } from "../../belief/updating-capabilities.js";
import { limits } from "../../errors/limits.js";
import { OptilearnError } from "../../errors/optilearn-error.js";
import { type Features, leadersAmong } from "../../model/situation.js";
import type { Space } from "../../spaces/space.js";
import type { LearnerState } from "../state/learner-state.js";
import type { Alternative } from "../study.js";

/** Tries per candidate wanted. A small space runs out of new points, and then has fewer. */
const patience = 20;
/** How many of the most promising points get neighbours. */
const parentCount = 5;

function anywhere(space: Space, random: Random): Features {
  return space.pointAt(Array.from({ length: space.dimensions }, () => random.uniform()));
}

function newPoints(
  space: Space,
  wanted: number,
  propose: () => Features,
  isTaken: (id: string) => boolean,
): Alternative[] {
  const found = new Map<string, Alternative>();
  const mostTries = (): number => patience * (found.size > 0 ? wanted : Math.max(wanted, 100));
  for (let tries = 0; found.size < wanted && tries < mostTries(); tries++) {
    const features = propose();
    const id = space.name(features);
    if (!isTaken(id)) found.set(id, { id, features });
  }
  return [...found.values()];
}

export function firstCandidates(space: Space, random: Random): Alternative[] {
  if (space.candidates * space.dimensions > limits.states) {
    throw new OptilearnError(
      "limit-exceeded",
      `${space.candidates} candidates in ${space.dimensions} dimensions is over the limit of ${limits.states} coordinates. Use fewer candidates.`,
    );
  }
  const propose = (): Features => anywhere(space, random);
  return newPoints(space, space.candidates, propose, () => false);
}

/** Puts new points in the places of the poorer half of the untried candidates. */
export function renewCandidates(state: LearnerState): void {
  const { space, root } = state.configuration;
  if (!space?.renew) return;
  const { belief, alternatives } = state;
  const { means } = belief;
  const variances = belief.has(spread) ? belief.use(spread).variances : undefined;
  // While the means say nothing, doubt alone would gather every candidate at the bounds.
  const isFlat = leadersAmong(means, alternatives.active).length === alternatives.active.length;
  const promise = Float64Array.from(means, (mean, i) => {
    if (state.counts[i] === 0 && state.avoidance?.isRisky(alternatives.features(i)))
      return -Number.MAX_VALUE;
    return isFlat ? 0 : mean + 2 * Math.sqrt(variances?.[i] ?? 0);
  });
  const byPromise = (a: number, b: number): number => promise[b]! - promise[a]! || a - b;

  const parents = [
    ...leadersAmong(
      promise.map((own, i) => (own > -Number.MAX_VALUE ? means[i]! : own)),
      alternatives.active,
    ).slice(0, 1),
    ...Array.from(alternatives.active).sort(byPromise).slice(0, parentCount),
  ].filter((i) => space.refuses(alternatives.features(i)!) === undefined);
  const random = root.split("candidates").split(state.decisions.issued);
  const propose = (): Features =>
    isFlat || parents.length === 0 || random.uniform() < 0.5
      ? anywhere(space, random)
      : space.near(alternatives.features(parents[random.integer(parents.length)]!)!, random);

  const ranked = [...state.candidates].filter((i) => alternatives.isActive(i)).sort(byPromise);
  const kept = Math.min(ranked.length, Math.floor(space.candidates / 2));
  const places = ranked.slice(kept);
  const isTaken = (id: string): boolean => alternatives.find(id) !== undefined;
  for (const point of newPoints(space, space.candidates - kept, propose, isTaken)) {
    const place = places.pop();
    if (place === undefined) state.candidates.add(state.add(point, undefined));
    else {
      belief.editWith(relocation)!.relocate(place, point.features!);
      alternatives.replace(place, point);
    }
  }
  state.discardFantasy();
}
