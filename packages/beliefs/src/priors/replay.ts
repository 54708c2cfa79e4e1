import {
  createLearner,
  definePolicy,
  type LearnerOptions,
  type Observation,
  OptilearnError,
  outcomeDraws,
  type Situation,
  type Study,
  truthDraws,
} from "@optilearn/core";
import { createRandom, drawBinomial, type Random } from "@optilearn/math";
import { nameOf } from "./point-name.js";
import { type Surprise, surpriseOf } from "./surprise.js";

function surpriseIn(
  { belief, eligible }: Situation,
  { outcome }: Observation,
  random: Random,
): Surprise {
  const index = eligible[0]!;
  const drawOutcome = (): number => belief.use(outcomeDraws).drawOutcome(index, random);
  if (typeof outcome === "number") return surpriseOf(outcome, drawOutcome, random);
  if ("value" in outcome) return surpriseOf(outcome.value, drawOutcome, random);

  const { successes, trials } = outcome;
  const truth = new Float64Array(belief.means.length);
  const drawRate = (): number => {
    belief.use(truthDraws).drawTruth(random, truth, eligible);
    return drawBinomial(random, trials, Math.max(0, Math.min(truth[index]!, 1))) / trials;
  };
  return surpriseOf(successes / trials, drawRate, random);
}

/** A study of a space is replayed on just the points that were tried. */
function listed({ alternatives, observations = [] }: Study): Study["alternatives"] {
  if (typeof alternatives === "number" || !("use" in alternatives)) return alternatives;
  const points = observations.map(({ alternative }, i) => {
    if (typeof alternative !== "string") return { id: nameOf(alternative), features: alternative };
    throw new OptilearnError(
      "invalid-option",
      `observations[${i}].alternative is an id; to check a prior over a space, give the point.`,
    );
  });
  return [...new Map(points.map((point) => [point.id, point])).values()];
}

/**
 * How far above its prediction each alternative came out, as independent standard normal scores.
 *
 * Each outcome is scored against what the belief predicted just before it, which holds however the
 * alternatives were chosen. Its weight is how far it could move the mean, so that the many late
 * outcomes, which the prior hardly touches, do not drown the early ones.
 */
export function replayScores(study: Study, options: LearnerOptions): Map<string, number> {
  let situation: Situation | undefined;
  const probe = definePolicy({
    id: "prior-check",
    summary: "Reads what the belief predicts.",
    options: {},
    needs: [outcomeDraws],
    create: () => ({
      choose: ({ eligible }) => ({ tied: eligible }),
      assess(seen) {
        situation = seen;
        return {};
      },
    }),
  });
  const seed = study?.seed ?? 0;
  const plain: Study = { ...study, policy: probe(), goal: "maximize", budget: undefined, seed };
  // Bad data are refused here, by their place in the list, before any is scored.
  createLearner(plain, options);

  if (!study.observations?.length) return new Map();

  const learner = createLearner(
    { ...plain, alternatives: listed(study), observations: [], history: false },
    options,
  );
  const random = createRandom(seed).split("prior-check");
  const sums = new Map<string, { weighted: number; norm: number }>();
  for (const observation of study.observations) {
    const { alternative: tried, outcome, ...circumstances } = observation;
    const alternative = nameOf(tried);
    const { context, against } = circumstances;
    const isEmpty = typeof outcome === "object" && "trials" in outcome && outcome.trials === 0;
    const { sd } = learner.estimate(alternative, { context });
    // A belief that is still unbounded predicts nothing, and its draws leave out any rival.
    if (sd < Infinity && !against && !isEmpty) {
      learner.explain({ among: [alternative], context });
      const { score, predictiveSd } = surpriseIn(situation!, observation, random);
      // The outcomes of a value that is held to be certain all weigh alike.
      const weight = (sd * sd) / Math.max(sd, predictiveSd) || 1e-150;
      const { weighted = 0, norm = 0 } = sums.get(alternative) ?? {};
      sums.set(alternative, {
        weighted: weighted + weight * score,
        norm: Math.hypot(norm, weight),
      });
    }
    learner.observe(alternative, outcome, circumstances);
  }
  return new Map([...sums].map(([id, { weighted, norm }]) => [id, weighted / norm]));
}
