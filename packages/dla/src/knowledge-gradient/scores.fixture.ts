import { createLearner, defineBelief } from "optilearn";

export function rowsOf(alternatives, belief, policy, study = {}) {
  return createLearner({ alternatives, belief, policy, seed: 1, ...study }).explain();
}

export function scoresOf(alternatives, belief, policy, study = {}): number[] {
  return rowsOf(alternatives, belief, policy, study).map(({ score }) => score!);
}

/** A belief that offers only some of what it could. */
export function restricted(part, options, offers) {
  return defineBelief({
    id: "restricted",
    summary: "A belief with most of its capabilities hidden.",
    options: {},
    offers,
    create: (_, setup) => part.create(options, setup),
  })();
}
