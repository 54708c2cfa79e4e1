import type { Warning } from "../../belief/diagnostics.js";
import { contains, type Indices } from "../../model/situation.js";
import type { LearnerState } from "../state/learner-state.js";

/** How failed trials bear on a recommendation, which was made among the `viable` of those `asked`. */
export function failureWarnings(
  { failures, counts, alternatives, belief, observations }: LearnerState,
  recommended: number,
  { asked, viable }: { asked: Indices; viable: Indices },
): Warning[] {
  if (failures.byPosition.size === 0) return [];
  const code = "failed-trials";
  if (observations === 0)
    return [{ code, message: "Every trial so far has failed, so the recommendation is a guess." }];
  const warnings: Warning[] = [];
  const failed = failures.byPosition.get(recommended)?.count ?? 0;
  const worked = counts[recommended]!;
  if (failed > worked) {
    const message = `The recommended alternative has failed in ${failed} of its ${failed + worked} trials, and its mean is only of those that worked. If a failure has a cost, tell that as an outcome.`;
    warnings.push({ code, message, alternative: alternatives.id(recommended) });
  }
  const { means } = belief;
  const [passedOver] = [...failures.byPosition.values()]
    .filter(({ index }) => counts[index]! > 0 && contains(asked, index) && !contains(viable, index))
    .sort((a, b) => means[b.index]! - means[a.index]!);
  if (passedOver && means[passedOver.index]! > means[recommended]!) {
    const alternative = alternatives.id(passedOver.index);
    const message = `${JSON.stringify(alternative)} has a better mean, but is left out because it has failed ${passedOver.latest} times in a row. One outcome from it brings it back.`;
    warnings.push({ code, message, alternative });
  }
  return warnings;
}
