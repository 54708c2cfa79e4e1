import { OptilearnError } from "../errors/optilearn-error.js";
import type { Features } from "../model/situation.js";
import { haveOneShape, shapeOf } from "./features.js";
import type { Run } from "./run.js";

/** For a point that cannot be an alternative of this run, says what is expected. */
export function refusesPoint({ foundation, roster }: Run, point: Features): string | undefined {
  if (foundation.space) return foundation.space.refuses(point);
  const like = roster.features(0);
  return haveOneShape(point, like)
    ? undefined
    : `features like the alternatives' (${shapeOf(like)})`;
}

/** The position of a point that has passed `refusesPoint`, which is added if it is new. */
export function admitPoint(run: Run, features: Features): number {
  const { roster, foundation } = run;
  let id = foundation.space?.name(features);
  for (let number = roster.size; id === undefined; number++) {
    if (roster.find(String(number)) === undefined) id = String(number);
  }
  return roster.find(id) ?? run.add({ id, features }, undefined);
}

export function checkPoint(run: Run, point: Features, path: string): void {
  const expected = refusesPoint(run, point);
  if (expected === undefined) return;
  throw new OptilearnError(
    "unknown-alternative",
    `${path} is not a valid point; expected ${expected}.`,
    { details: { path, value: point, expected } },
  );
}
