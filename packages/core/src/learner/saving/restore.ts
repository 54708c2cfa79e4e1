import type { RandomState } from "@optilearn/math";
import { OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { toJson } from "../../json.js";
import type { Registry } from "../../registry/registry.js";
import { checkEvidence, type Evidence, feedbackOf, readOutcome } from "../learning/evidence.js";
import { dropNotes, type Swap, teachHistory } from "../learning/swap.js";
import { AlternativeList } from "../state/alternative-list.js";
import { configure } from "../state/configuration.js";
import { Decisions, type PendingDecision } from "../state/decisions.js";
import { LearnerState } from "../state/learner-state.js";
import type { BuiltBelief, BuiltPolicy } from "../state/parts.js";
import type { Outcome } from "../study.js";
import { damaged, decodeSnapshot, type Saved } from "./format.js";

/** Names the plugin that is absent, which the registry alone could not. */
function explainAbsence(error: unknown, plugins: Saved["plugins"], registry: Registry): unknown {
  if (!(error instanceof OptilearnError) || error.code !== "unknown-part") return error;
  for (const [key, plugin] of Object.entries(plugins)) {
    const [kind = "", id = ""] = key.split(":");
    if (registry.lookUp(kind, id)) continue;
    return new OptilearnError(
      "unknown-part",
      `The snapshot uses the ${kind} ${show(id)} of plugin ${show(plugin)}, which is not loaded. Install it, and pass it in \`plugins\` or with --plugin.`,
    );
  }
  return error;
}

function restoreDecisions(state: LearnerState, saved: Saved["decisions"]): void {
  const pending = saved.pending.map((entry) => {
    const decision = { ...entry, closesAt: undefined, outcome: undefined };
    return decision as PendingDecision;
  });
  state.decisions = new Decisions(saved.issued, saved.made, pending, saved.time);
  const { windows, alternatives } = state;
  if (!windows) return;
  for (const { id, index, closesAt, outcome } of saved.pending) {
    windows.open(id, closesAt);
    if (outcome === undefined) continue;
    for (const piece of readOutcome({ index }, outcome, alternatives, "A held outcome")) {
      checkEvidence(state.belief, piece, alternatives.nameOf, "A held outcome");
    }
    windows.held.set(id, toJson(outcome) as Outcome);
  }
}

/** Which parts cannot take up what was saved for them. */
export interface Outdated {
  readonly belief: boolean;
  readonly policy: boolean;
}

export function outdatedParts(state: LearnerState, saved: Saved): Outdated {
  const isOutdated = ({ plugins, versions }: BuiltBelief | BuiltPolicy): boolean =>
    [...plugins.keys(), ...versions.keys()].some(
      (key) => versions.get(key) !== saved.versions[key],
    );
  return { belief: isOutdated(state.builtBelief), policy: isOutdated(state.builtPolicy) };
}

function loading<Result>(saved: Saved, registry: Registry, load: () => Result): Result {
  try {
    return load();
  } catch (error) {
    if (error instanceof OptilearnError) throw explainAbsence(error, saved.plugins, registry);
    throw damaged(`its belief could not be loaded (${String(error)})`);
  }
}

/** What another version of a part saved is learnt again, if there is a history to learn it from. */
export function restoreLearnt(
  state: LearnerState,
  saved: Saved,
  outdated: Outdated,
  history: Iterable<Evidence> | undefined,
): void {
  const { belief, policy, tallies } = state;
  loading(saved, state.configuration.registry, () => {
    if (saved.tallies) tallies.load(saved.tallies);
    else for (const evidence of history ?? []) tallies.add(evidence, saved.decisions.time);
    if (history && outdated.belief) teachHistory(state, belief, history);
    else belief.edit().load(saved.belief.state);
    if (!history || !outdated.policy) return policy.load(saved.policy.state);
    for (const evidence of history) policy.learn(feedbackOf(evidence, belief));
    dropNotes(state);
  });
}

function rebuild(saved: Saved, registry: Registry, specs: Swap): LearnerState {
  const { settings, alternatives, belief, policy, decisions } = saved;
  const { numbered, described } = alternatives;
  const initial = belief.founders - numbered;
  const state = new LearnerState(
    configure(registry, settings, alternatives.space),
    new AlternativeList(numbered, described.slice(0, initial)),
    { belief: specs.belief ?? belief.spec, policy: specs.policy ?? policy.spec },
  );
  for (const [k, prior] of belief.priors.entries()) {
    state.add(described[initial + k]!, prior ?? undefined);
  }
  state.alternatives.retire(alternatives.retired);
  for (const index of alternatives.candidates) state.candidates.add(index);
  state.counts.set(alternatives.counts);
  state.observations = alternatives.counts.reduce((total, count) => total + count, 0);
  restoreDecisions(state, decisions);
  state.random.load(saved.random as RandomState);
  state.firstContext = saved.firstContext;
  state.failures.load(saved.failures);
  for (const evidence of saved.history) state.history?.push(evidence);
  return state;
}

/** All of a saved state but what it has made of its outcomes. */
export function untaughtState(saved: Saved, registry: Registry, specs: Swap): LearnerState {
  return loading(saved, registry, () => rebuild(saved, registry, specs));
}

export function restoreState(snapshot: unknown, registry: Registry, specs: Swap): LearnerState {
  const saved = decodeSnapshot(snapshot);
  const state = untaughtState(saved, registry, specs);
  restoreLearnt(state, saved, outdatedParts(state, saved), state.history);
  return state;
}
