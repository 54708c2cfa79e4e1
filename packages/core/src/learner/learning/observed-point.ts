import { relocation } from "../../belief/updating-capabilities.js";
import { OptilearnError } from "../../errors/optilearn-error.js";
import { isRecord } from "../../json.js";
import type { Features } from "../../model/situation.js";
import { decode } from "../../options/field.js";
import * as field from "../../options/fields.js";
import { refusesPoint } from "../deciding/points.js";
import { haveOneShape } from "../state/features.js";
import type { LearnerState } from "../state/learner-state.js";

/** Where data were observed, as an alternative that the learner has or could add. */
export interface ObservedPoint {
  readonly id: string;
  readonly features: Features;
  /** Outside the space, or between the listed alternatives. It is learnt from, but never offered. */
  readonly isOutside: boolean;
}

/** Equal for equal features, whatever the order of their names. */
function textOf(features: Features): string {
  const entries = Object.entries(features);
  if (!Array.isArray(features)) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([name, value]) => `${name}=${JSON.stringify(value)}`).join(" ");
}

function listedAt({ alternatives }: LearnerState, features: Features): string | undefined {
  const entries = Object.entries(features);
  return alternatives.described.find((one) =>
    entries.every(([name, value]) => Reflect.get(one.features!, name) === value),
  )?.id;
}

/** Completes "expected …" if a new category differs from a known one only in letter case or spaces. */
function misspeltIn({ alternatives }: LearnerState, features: Features): string | undefined {
  const loose = (text: unknown): string => String(text).toLowerCase().replace(/\s+/g, "");
  for (const [name, value] of Object.entries(features)) {
    if (typeof value !== "string") continue;
    const known = alternatives.described.map((one): unknown =>
      Reflect.get(one.features ?? {}, name),
    );
    const alike = known.includes(value)
      ? undefined
      : known.find((one) => loose(one) === loose(value));
    if (alike !== undefined) return `${JSON.stringify(name)} to be spelt ${JSON.stringify(alike)}`;
  }
  return undefined;
}

export function readObservedPoint(
  state: LearnerState,
  given: unknown,
  path: string,
): ObservedPoint {
  const { alternatives, belief, configuration } = state;
  const { space } = configuration;
  const plain =
    isRecord(given) && space?.present
      ? Object.fromEntries(
          Object.entries(given).map(([name, value]) => [
            name,
            typeof value === "boolean" ? +value : value,
          ]),
        )
      : given;
  const features = decode(field.features, plain, path);
  const expected = refusesPoint(state, features);
  if (space && expected === undefined)
    return { id: space.name(features), features, isOutside: false };
  const listed = !space && expected === undefined ? listedAt(state, features) : undefined;
  if (listed !== undefined) return { id: listed, features, isOutside: false };
  const misspelt = misspeltIn(state, features);
  if (!misspelt && belief.has(relocation) && haveOneShape(features, alternatives.features(0))) {
    return { id: `outside ${textOf(features)}`, features, isOutside: true };
  }
  const wanted =
    misspelt ??
    expected ??
    "those of a listed alternative, since the belief does not predict from features";
  throw new OptilearnError(
    "unknown-alternative",
    `${path} is not a valid point; expected ${wanted}.`,
    {
      details: { path, value: given, expected: wanted },
    },
  );
}
