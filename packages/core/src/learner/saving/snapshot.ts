import { type Json, toJson } from "../../json.js";
import type { LearnerState } from "../state/learner-state.js";
import { format } from "./format.js";

/** The whole state of a learner, as JSON. Only `format` is for other programs to read. */
export interface Snapshot {
  readonly format: number;
  readonly [section: string]: Json;
}

export function takeSnapshot(state: LearnerState, pending = state.decisions.pending()): Snapshot {
  const { configuration, alternatives, decisions, policy, builtBelief } = state;
  const plugins = [configuration, builtBelief, state.builtPolicy].flatMap((user) => [
    ...user.plugins,
  ]);
  const versions = [...builtBelief.versions, ...state.builtPolicy.versions];
  const closingTimes = state.windows?.closingTimes();
  const { spec, initialSize, priors } = builtBelief;
  return toJson({
    format,
    settings: configuration.settings,
    plugins: Object.fromEntries(plugins.sort()),
    versions: Object.fromEntries(versions.sort()),
    alternatives: {
      numbered: alternatives.numbered,
      described: alternatives.described,
      retired: alternatives.retired(),
      counts: state.counts,
      space: configuration.spaceSpec,
      candidates: Int32Array.from(state.candidates).sort(),
    },
    belief: { spec, founders: initialSize, priors, state: state.belief.original.save() ?? null },
    policy: { spec: policy.spec, state: policy.save() },
    decisions: {
      issued: decisions.issued,
      made: decisions.made,
      time: decisions.time,
      pending: pending.map((decision) => ({
        ...decision,
        closesAt: closingTimes?.get(decision.id),
        outcome: state.windows?.held.get(decision.id),
      })),
    },
    random: state.random.save(),
    firstContext: state.firstContext,
    tallies: state.tallies.save(),
    failures: state.failures.save(),
    history: [...(state.history ?? [])],
  }) as Snapshot;
}
