// Notices a plugin whose arithmetic has changed, though it states the same version.
import { createRandom } from "@optilearn/math";
import { OptilearnError } from "../../errors/optilearn-error.js";
import { toJson } from "../../json.js";
import { isOurs } from "../../registry/part-builder.js";
import { type Evidence, feedbackOf } from "../learning/evidence.js";
import { teachHistory } from "../learning/swap.js";
import type { LearnerState } from "../state/learner-state.js";
import type { BuiltBelief, BuiltPolicy } from "../state/parts.js";
import { evidenceOf, type OutcomeRecord } from "./trial-record.js";

/** Digests of what new parts make of a few outcomes. Ours state their versions, and have none. */
export interface Fingerprint {
  readonly belief?: string | undefined;
  readonly policy?: string | undefined;
}

/** Counts are scaled down to this, since a belief may take them one by one. */
const mostTrials = 100;
/** Fewer than a double has, so that machines whose last bits differ agree. */
const digits = 9;

function scaledDown(evidence: Evidence): Evidence {
  const { outcome, trials = 1 } = evidence;
  if (trials <= mostTrials) return evidence;
  return { ...evidence, outcome: Math.round((outcome * mostTrials) / trials), trials: mostTrials };
}

/** That a part refuses the outcomes is a result like any other. */
function digestOf(learn: () => unknown): string {
  try {
    const text = JSON.stringify(toJson(learn()), (_, value: unknown) =>
      typeof value === "number" ? value.toPrecision(digits) : value,
    );
    const random = createRandom(text);
    return [random.uint32(), random.uint32()].map((word) => word.toString(36)).join("-");
  } catch (error) {
    return error instanceof OptilearnError ? error.code : "part-failed";
  }
}

const usesPlugin = ({ plugins }: BuiltBelief | BuiltPolicy): boolean =>
  ![...plugins.values()].every(isOurs);

/** `untaught` makes a copy of the state whose parts have learnt nothing. */
export function fingerprintOf(
  state: LearnerState,
  untaught: () => LearnerState,
  sample: readonly OutcomeRecord[],
): Fingerprint {
  const [ofBelief, ofPolicy] = [state.builtBelief, state.builtPolicy].map(usesPlugin);
  if (!ofBelief && !ofPolicy) return {};
  const copy = untaught();
  const { belief, policy } = copy;
  const evidence = sample
    .flatMap((record) => evidenceOf(copy, record, "outcome"))
    .filter(({ failed }) => failed === undefined)
    .map(scaledDown);
  const taughtPolicy = (): unknown => {
    for (const piece of evidence) policy.learn(feedbackOf(piece, belief));
    return policy.save();
  };
  const taughtBelief = (): unknown => {
    teachHistory(copy, belief, evidence);
    belief.setContext(copy.firstContext);
    return [belief.original.save(), belief.means];
  };
  return {
    policy: ofPolicy ? digestOf(taughtPolicy) : undefined,
    belief: ofBelief ? digestOf(taughtBelief) : undefined,
  };
}
