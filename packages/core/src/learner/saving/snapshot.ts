import type { RandomState } from "@optilearn/math";
import { OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { isRecord, type Json, toJson } from "../../json.js";
import { decode, type ValueOf } from "../../options/field.js";
import * as field from "../../options/fields.js";
import { nestsTooDeeply } from "../../options/spec.js";
import { describedAlternative } from "../../options/study-fields.js";
import type { Registry } from "../../registry/registry.js";
import type { Trial } from "../learning/evidence.js";
import { Decisions, type PendingDecision } from "../state/decisions.js";
import { AlternativeList } from "../state/alternative-list.js";
import { LearnerState } from "../state/learner-state.js";
import { configure } from "../state/configuration.js";
import { settingsShape } from "../study.js";
import type { Swap } from "../learning/swap.js";

const format = 1;

/** The whole state of a learner, as JSON. Only `format` is for other programs to read. */
export interface Snapshot {
  readonly format: number;
  readonly [section: string]: Json;
}

const whole = field.integer({ min: 0 });
const trialShape = {
  index: whole,
  propensity: field.number({ above: 0, max: 1 }).optional(),
  context: field.features.optional(),
  against: field.list(whole).optional(),
};

const snapshotField = field.record({
  format: whole,
  settings: field.record({ ...settingsShape, seed: field.either(field.number(), field.string()) }),
  plugins: field.dictionary(field.string()),
  alternatives: field.record({
    numbered: whole,
    described: field.list(describedAlternative),
    retired: field.list(whole),
    // Sums of trials may pass the largest safe integer.
    counts: field.list(field.finite({ min: 0 })),
    space: field.part("space").optional(),
    candidates: field.list(whole),
  }),
  belief: field.record({
    spec: field.part("belief"),
    founders: field.integer({ min: 1 }),
    priors: field.list(field.unknown()),
    state: field.unknown(),
  }),
  policy: field.record({ spec: field.part("policy"), state: field.unknown() }),
  decisions: field.record({
    issued: whole,
    made: whole,
    pending: field.list(
      field.record({ id: field.string(), ...trialShape, note: field.unknown().optional() }),
    ),
  }),
  random: field.list(field.integer({ min: -(2 ** 31), below: 2 ** 31 }), { length: 4 }),
  firstContext: field.features.optional(),
  history: field.list(
    field.record({
      ...trialShape,
      outcome: field.number(),
      trials: field.integer({ min: 1 }).optional(),
      revealed: field.boolean().optional(),
    }),
  ),
});
type Saved = ValueOf<typeof snapshotField>;

export function takeSnapshot(state: LearnerState, pending = state.decisions.pending()): Snapshot {
  const { configuration, alternatives, decisions, policy, builtBelief } = state;
  const plugins = [configuration, builtBelief, state.builtPolicy].flatMap((user) => [
    ...user.plugins,
  ]);
  const { spec, initialSize, priors } = builtBelief;
  return toJson({
    format,
    settings: configuration.settings,
    plugins: Object.fromEntries(plugins.sort()),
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
    decisions: { issued: decisions.issued, made: decisions.made, pending },
    random: state.random.save(),
    firstContext: state.firstContext,
    history: [...(state.history ?? [])],
  }) as Snapshot;
}

function damaged(problem: string): OptilearnError {
  return new OptilearnError("invalid-snapshot", `The snapshot is damaged: ${problem}.`);
}

function checkFormat(snapshot: unknown): void {
  const found = isRecord(snapshot) ? snapshot.format : undefined;
  if (found === format) return;
  throw new OptilearnError(
    "invalid-snapshot",
    typeof found === "number" && found > format
      ? `The snapshot has format ${found}, and this Optilearn reads up to ${format}. Upgrade Optilearn.`
      : `snapshot.format is ${show(found)}; expected ${format}, in an object that learner.snapshot() gave.`,
  );
}

function checkConsistency({ alternatives, belief, decisions, history }: Saved): void {
  const { numbered, described, retired, counts, candidates } = alternatives;
  const size = numbered + described.length;
  if (counts.length !== size)
    throw damaged(`it has ${counts.length} counts for ${size} alternatives`);
  if (!counts.every(Number.isInteger)) throw damaged("a count is not a whole number");
  if (belief.founders < numbered || belief.founders + belief.priors.length !== size) {
    throw damaged(`its belief does not cover its ${size} alternatives`);
  }
  const strays = ({ index, against = [] }: Omit<Trial, "note">): boolean =>
    index >= size || against.some((other) => other >= size);
  if (
    [...retired, ...candidates].some((i) => i >= size) ||
    history.some(strays) ||
    decisions.pending.some(strays)
  ) {
    throw damaged("it refers to an alternative that it does not have");
  }
  if (decisions.pending.some(({ note }) => nestsTooDeeply(note))) {
    throw damaged("the note on a pending decision is nested too deeply");
  }
  const ids = new Set(decisions.pending.map(({ id }) => id));
  // A decision that a replica adopted may have an id that is no number.
  const isIssued = (id: string): boolean => !(Number(id) > decisions.issued);
  if (
    ids.size < decisions.pending.length ||
    ids.size > decisions.made ||
    ![...ids].every(isIssued)
  ) {
    throw damaged("its pending decisions are not among those that it issued");
  }
}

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
  state.belief.edit().load(belief.state);
  state.policy.load(policy.state);
  state.alternatives.retire(alternatives.retired);
  for (const index of alternatives.candidates) state.candidates.add(index);
  state.counts.set(alternatives.counts);
  state.observations = alternatives.counts.reduce((total, count) => total + count, 0);
  state.decisions = new Decisions(
    decisions.issued,
    decisions.made,
    decisions.pending as PendingDecision[],
  );
  state.random.load(saved.random as RandomState);
  state.firstContext = saved.firstContext;
  for (const evidence of saved.history) state.history?.push(evidence);
  return state;
}

export function restoreState(snapshot: unknown, registry: Registry, specs: Swap): LearnerState {
  checkFormat(snapshot);
  const saved = decode(snapshotField, snapshot, "snapshot", "invalid-snapshot");
  checkConsistency(saved);
  try {
    return rebuild(saved, registry, specs);
  } catch (error) {
    if (error instanceof OptilearnError) throw explainAbsence(error, saved.plugins, registry);
    throw damaged(`its belief could not be loaded (${String(error)})`);
  }
}
