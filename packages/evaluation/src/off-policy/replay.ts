import {
  type Alternative,
  decode,
  type Description,
  field,
  type Goal,
  type LearnerOptions,
  OptilearnError,
  type Registry,
  registryOf,
  Replica,
  type Spec,
  type Study,
} from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { type Moments, momentsOf, standardErrorOf } from "../statistics/moments.js";
import { defaultBelief } from "./default-belief.js";
import { diagnose, tunesOnline, type WeightSummary } from "./diagnosis.js";
import { type WeightedEstimates, weightedEstimates } from "./estimators.js";
import { rarerOutcome, type ReplayEstimate, withInterval } from "./intervals.js";
import { checkLog, isBinary, type Locate, type Log } from "./log.js";
import { rejectionRun } from "./rejection.js";
import { weigh } from "./weigh.js";

export interface ReplayOptions extends LearnerOptions {
  /** `auto`, for cumulative reward, if left out. */
  readonly policy?: Spec | undefined;
  /** Chosen to suit the outcomes if left out. */
  readonly belief?: Spec | undefined;
  /** They come first, in this order. The log's other alternatives follow, sorted by id. */
  readonly alternatives?: readonly (string | Alternative)[] | undefined;
  readonly goal?: Goal | undefined;
  /** The horizon that the policy plans for. Rejection replay stops there. */
  readonly budget?: number | undefined;
  /** 1 if left out. */
  readonly seed?: number | string | undefined;
  /** The largest weight allowed. */
  readonly clip?: number | undefined;
  /** Choices sampled at each row, from a policy with no exact probabilities. */
  readonly draws?: number | undefined;
  /** Says where a bad value is, in place of `log[3].outcome`. */
  readonly locate?: Locate | undefined;
}

/**
 * The weighted estimates are of the policy that has been given all of the log's earlier rows,
 * averaged over the rows. `rejection` is of the policy that learns from its own choices.
 */
export interface Replay extends WeightedEstimates {
  readonly rejection: ReplayEstimate & { readonly accepted: number };
  /** What the logged decisions themselves earned. */
  readonly logged: ReplayEstimate;
  readonly rows: number;
  /** Rows with a propensity. */
  readonly scored: number;
  readonly alternatives: number;
  /** The rows at which the policy's probabilities were sampled, and the draws at each. */
  readonly sampled: { readonly rows: number; readonly draws: number };
  readonly weights: WeightSummary;
  readonly parts: Description;
  readonly warnings: readonly string[];
}

const optionsField = field.record({
  policy: field.unknown().optional(),
  belief: field.unknown().optional(),
  alternatives: field.list(field.unknown()).default([]),
  goal: field.unknown().optional(),
  budget: field.integer({ min: 1 }).optional(),
  seed: field.either(field.number(), field.string()).default(1),
  clip: field.number({ above: 0 }).optional(),
  draws: field.integer({ min: 1, max: 1_000_000 }).optional(),
});

const fewAccepted = 100;

function alternativesOf(
  log: Log,
  given: ReplayOptions["alternatives"] = [],
): (string | Alternative)[] {
  const others = new Set(log.map(({ alternative }) => alternative));
  for (const one of given) others.delete(typeof one === "string" ? one : one?.id);
  return [...given, ...[...others].sort(new Intl.Collator("en", { numeric: true }).compare)];
}

function isAccepted(study: Study, registry: Registry): boolean {
  try {
    Replica.create(study, { registry });
    return true;
  } catch (error) {
    if (error instanceof OptilearnError) return false;
    throw error;
  }
}

function plainAverage(moments: Moments, binary: boolean): ReplayEstimate {
  const [size, mean] = moments;
  const support = { size, rare: rarerOutcome(mean, binary) };
  return withInterval(size > 0 ? mean : NaN, standardErrorOf(moments), support);
}

/** Estimates from a log what another policy would have earned per decision. */
export function replay(log: Log, options: ReplayOptions = {}): Replay {
  const { registry: own, plugins, locate = (i, key) => `log[${i}].${key}`, ...rest } = options;
  const { seed, budget, clip = Infinity, ...given } = decode(optionsField, rest, "");
  checkLog(log, locate);
  const registry = registryOf({ registry: own, plugins });
  const alternatives = alternativesOf(log, options.alternatives);
  const { policy, goal } = options;
  const study = {
    alternatives,
    policy,
    goal,
    budget,
    objective: "cumulative",
    history: false,
  } as const;
  const {
    belief = defaultBelief(log, (tried) => isAccepted({ ...study, belief: tried }, registry)),
  } = options;
  const newReplica = (use: string): Replica =>
    Replica.create({ ...study, belief, seed: `${use} ${seed}` }, { registry });

  const binary = isBinary(log);
  const draws = given.draws ?? Math.min(20, Math.ceil(200_000 / log.length));
  const replica = newReplica("weights");
  const weighing = weigh(log, replica, draws, locate);
  const estimates = weightedEstimates(weighing, clip, binary);
  const thinning = createRandom(`thinning ${seed}`);
  const run = rejectionRun(log, newReplica("rejection").learner, thinning, locate);

  const { weights, warnings } = diagnose(weighing, clip, estimates.effectiveSampleSize);
  const [scored, accepted] = [weighing.weights.length, run[0]];
  if (scored < log.length) {
    warnings.push(
      `No propensity in ${log.length - scored} of the ${log.length} rows. The policy learns ` +
        "from those, but they are not scored.",
    );
  }
  const context = log.at(-1)!.context ?? undefined;
  warnings.push(
    ...replica.learner.recommend({ context, draws: 1 }).warnings.map(({ message }) => message),
  );
  const parts = replica.learner.describe();
  if (tunesOnline(parts.picked ?? parts.policy)) {
    warnings.push(
      `In the weighted estimates, "tuned-online" learns nothing, since the log's rows are not ` +
        "the policy's own decisions. Only rejection replay follows it.",
    );
  }
  if (accepted < Math.min(fewAccepted, budget ?? Infinity)) {
    warnings.push(`Rejection replay kept only ${accepted} of the rows, too few to rely on.`);
  }
  return {
    ...estimates,
    rejection: { ...plainAverage(run, binary), accepted },
    logged: plainAverage(momentsOf(weighing.outcomes), binary),
    rows: log.length,
    scored,
    alternatives: alternatives.length,
    sampled: { rows: weighing.sampled, draws },
    weights,
    parts,
    warnings,
  };
}
