import type { Belief } from "../../belief/belief.js";
import type { OrientedBelief } from "../../belief/oriented-belief.js";
import { growth } from "../../belief/updating-capabilities.js";
import type { Features } from "../../model/situation.js";
import { AlternativeList } from "../state/alternative-list.js";
import type { LearnerState } from "../state/learner-state.js";
import { type BuiltBelief, createBelief } from "../state/parts.js";

/** `edition` changes whenever the alternatives may have. */
const kept = new WeakMap<BuiltBelief, { edition: number; prior: OrientedBelief }>();

function createPrior({ configuration, alternatives, builtBelief }: LearnerState): OrientedBelief {
  const { numbered, described } = alternatives;
  const initial = builtBelief.initialSize - numbered;
  const list = new AlternativeList(numbered, described.slice(0, initial));
  const { belief } = createBelief(configuration, builtBelief.spec, list);
  for (const [k, prior] of builtBelief.priors.entries()) {
    const alternative = described[initial + k]!;
    belief.editWith(growth)!.add(alternative.features, prior ?? undefined);
    list.add(alternative);
  }
  return belief;
}

/** The learner's belief as it would be with no outcomes. */
export function priorOf(state: LearnerState, context: Features | undefined): Belief {
  const { builtBelief, alternatives, decisions, configuration } = state;
  const edition = alternatives.size + (configuration.space ? decisions.issued : 0);
  let entry = kept.get(builtBelief);
  if (entry?.edition !== edition) {
    kept.set(builtBelief, (entry = { edition, prior: createPrior(state) }));
  }
  entry.prior.setContext(context);
  return entry.prior.edit();
}
