import { type AskOptions, decode, field, type Learner } from "@optilearn/core";
import { knowledgeGradient } from "../knowledge-gradient/knowledge-gradient.js";
import type { GainObjective } from "../knowledge-gradient/objective.js";

export interface InformationCurveOptions extends AskOptions {
  /** The numbers of repeats to value, or the last of 1, 2, 3, …. 50 unless given. */
  readonly repeats?: number | readonly number[] | undefined;
  readonly objective?: GainObjective | undefined;
  /** Monte Carlo draws, for a belief with no exact gain. */
  readonly draws?: number | undefined;
}

export interface InformationCurve {
  readonly alternative: string;
  /** `value` is the gain from all the repeats together, whatever they cost. */
  readonly points: { repeats: number; value: number; logValue: number }[];
}

const repeatsField = field
  .either(
    field.integer({ min: 1, max: 100_000 }),
    field.list(field.integer({ min: 1 }), { minLength: 1 }),
  )
  .default(50);

/**
 * The value of information against the number of repeats, for each active alternative or for
 * those `among`. It changes nothing. Powell and Ryzhov, Optimal Learning, section 4.3.1.
 */
export function informationCurves(
  learner: Pick<Learner, "explain">,
  { repeats: given, objective, draws, ...question }: InformationCurveOptions = {},
): InformationCurve[] {
  const wanted = decode(repeatsField, given, "repeats");
  const counts =
    typeof wanted === "number" ? Array.from({ length: wanted }, (_, k) => k + 1) : wanted;
  const curves = new Map<string, InformationCurve["points"]>();
  for (const repeats of counts) {
    const policy = knowledgeGradient({ repeats, objective, draws, perCost: false });
    for (const { alternative, logScore } of learner.explain({ ...question, policy })) {
      if (logScore === undefined) continue;
      if (!curves.has(alternative)) curves.set(alternative, []);
      curves.get(alternative)!.push({ repeats, value: Math.exp(logScore), logValue: logScore });
    }
  }
  return Array.from(curves, ([alternative, points]) => ({ alternative, points }));
}
