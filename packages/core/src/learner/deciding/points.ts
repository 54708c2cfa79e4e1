import type { Features } from "../../model/situation.js";
import { haveOneShape, shapeOf } from "../state/features.js";
import type { LearnerState } from "../state/learner-state.js";

/** For a point that cannot be an alternative of this learner, says what is expected. */
export function refusesPoint(
  { configuration, alternatives }: LearnerState,
  point: Features,
): string | undefined {
  if (configuration.space) return configuration.space.refuses(point);
  const like = alternatives.features(0);
  return haveOneShape(point, like)
    ? undefined
    : `features like the alternatives' (${shapeOf(like)})`;
}

/** The position of a point that has passed `refusesPoint`, which is added if it is new. */
export function admitPoint(state: LearnerState, features: Features): number {
  const { alternatives, configuration } = state;
  let id = configuration.space?.name(features);
  for (let number = alternatives.size; id === undefined; number++) {
    if (alternatives.find(String(number)) === undefined) id = String(number);
  }
  return alternatives.find(id) ?? state.add({ id, features }, undefined);
}
