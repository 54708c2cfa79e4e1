import { decode, field, type LearnerOptions, type Study } from "@optilearn/core";
import { gammaCdf, normalCdf } from "@optilearn/math";
import { replayScores } from "./replay.js";

export interface PriorCheckOptions extends LearnerOptions {
  /** The chance of a false alarm that is tolerated; 0.05 if left out. */
  readonly level?: number | undefined;
}

export interface PriorCheck {
  readonly verdict: "consistent" | "too-low" | "too-high" | "too-narrow";
  readonly pValue: number;
  /** Most surprising first. A score is in standard deviations above the prediction. */
  readonly surprising: readonly { alternative: string; score: number; pValue: number }[];
  readonly summary: string;
}

const summaries = {
  consistent: "The data do not contradict the prior.",
  "too-low": "The prior is too low: outcomes run above what it predicts. Raise it, or widen it.",
  "too-high": "The prior is too high: outcomes run below what it predicts. Lower it, or widen it.",
  "too-narrow":
    "The prior is too narrow: outcomes stray further than it allows. Widen it, or allow more noise.",
};

const levelField = field.number({ above: 0, below: 1 }).default(0.05);
const twoSided = (score: number): number => 2 * normalCdf(-Math.abs(score));

/**
 * A prior predictive check: whether a study's `observations`, in the order in which they were
 * made, contradict its belief. It tests for a common shift, for too much scatter and for one stray
 * alternative, with Bonferroni's correction. The belief must offer outcome draws.
 *
 * Powell and Ryzhov, Optimal Learning, section 4.9, shows the harm that each kind of prior does.
 */
export function checkPrior(study: Study, options: PriorCheckOptions = {}): PriorCheck {
  const { level: given, ...learnerOptions } = options;
  const level = decode(levelField, given, "level");
  const scores = [...replayScores(study, learnerOptions)];
  const count = scores.length;
  if (count === 0) {
    const summary = "There are no outcomes yet that the prior could be checked against.";
    return { verdict: "consistent", pValue: 1, surprising: [], summary };
  }

  const ranked = scores
    .map(([alternative, score]) => ({
      alternative,
      score,
      pValue: Math.min(1, count * twoSided(score)),
    }))
    .sort((a, b) => Math.abs(b.score) - Math.abs(a.score));
  const shift = ranked.reduce((sum, { score }) => sum + score, 0) / Math.sqrt(count);
  const scatter = ranked.reduce((sum, { score }) => sum + score * score, 0);
  const least = Math.min(twoSided(shift), 1 - gammaCdf(scatter / 2, count / 2), ranked[0]!.pValue);
  // With one alternative the three tests are the same test.
  const pValue = Math.min(1, (count > 1 ? 3 : 1) * least);

  // A shift is to blame if it explains most of the scatter beyond what chance would give.
  const isShifted = shift * shift >= (scatter - (count - 1)) / 2;
  const fault = isShifted ? (shift > 0 ? "too-low" : "too-high") : "too-narrow";
  const verdict = pValue < level ? fault : "consistent";
  const surprising = pValue < level ? ranked.filter((row) => row.pValue < level) : [];
  return { verdict, pValue, surprising, summary: summaries[verdict] };
}
