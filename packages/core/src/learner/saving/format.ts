// What a snapshot holds, and how one of an earlier format is brought up to date.
import { OptilearnError } from "../../errors/optilearn-error.js";
import { show } from "../../errors/show.js";
import { isRecord } from "../../json.js";
import { decode, type ValueOf } from "../../options/field.js";
import * as field from "../../options/fields.js";
import { nestsTooDeeply } from "../../options/spec.js";
import { describedAlternative } from "../../options/study-fields.js";
import type { Trial } from "../learning/evidence.js";
import { failuresField } from "../state/failures.js";
import { talliesField } from "../state/tallies.js";
import { settingsShape } from "../study.js";

export const format = 2;

const whole = field.integer({ min: 0 });
const trialShape = {
  index: whole,
  propensity: field.number({ above: 0, max: 1 }).optional(),
  context: field.features.optional(),
  against: field.list(whole).optional(),
  period: field.string().optional(),
  time: whole.optional(),
};

const snapshotField = field.record({
  format: whole,
  settings: field.record({ ...settingsShape, seed: field.either(field.number(), field.string()) }),
  plugins: field.dictionary(field.string()),
  versions: field.dictionary(field.integer()),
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
    time: whole,
    pending: field.list(
      field.record({
        id: field.string(),
        ...trialShape,
        note: field.unknown().optional(),
        // Of a decision in a window: when that closes, and the outcome that is held until then.
        closesAt: field.finite().optional(),
        outcome: field.unknown().optional(),
      }),
    ),
  }),
  random: field.list(field.integer({ min: -(2 ** 31), below: 2 ** 31 }), { length: 4 }),
  firstContext: field.features.optional(),
  /** Worked out from the history, if absent. */
  tallies: talliesField.optional(),
  failures: failuresField.default([]),
  history: field.list(
    field.record({
      ...trialShape,
      outcome: field.number(),
      trials: field.integer({ min: 1 }).optional(),
      revealed: field.boolean().optional(),
    }),
  ),
});
export type Saved = ValueOf<typeof snapshotField>;

export function damaged(problem: string): OptilearnError {
  return new OptilearnError("invalid-snapshot", `The snapshot is damaged: ${problem}.`);
}

/** Format 1 has no versions of parts, no tallies, and no time but the count of decisions. */
function fromFormat1(snapshot: Record<string, unknown>): unknown {
  const { decisions } = snapshot;
  const dated = isRecord(decisions) ? { ...decisions, time: decisions.issued } : decisions;
  return { ...snapshot, versions: {}, decisions: dated };
}

function inPresentFormat(snapshot: unknown): unknown {
  const found = isRecord(snapshot) ? snapshot.format : undefined;
  if (found === format) return snapshot;
  if (found === 1) return fromFormat1(snapshot as Record<string, unknown>);
  throw new OptilearnError(
    "invalid-snapshot",
    typeof found === "number" && found > format
      ? `The snapshot has format ${found}, and this Optilearn reads up to ${format}. Upgrade Optilearn.`
      : `snapshot.format is ${show(found)}; expected 1 or ${format}, in an object that learner.snapshot() gave.`,
  );
}

function checkConsistency({
  alternatives,
  belief,
  decisions,
  history,
  tallies,
  failures,
}: Saved): void {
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
    tallies?.rows.some(([index]) => !(index! in counts)) ||
    failures.some(({ index }) => index >= size) ||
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

export function decodeSnapshot(snapshot: unknown): Saved {
  const saved = decode(snapshotField, inPresentFormat(snapshot), "snapshot", "invalid-snapshot");
  checkConsistency(saved);
  return saved;
}
