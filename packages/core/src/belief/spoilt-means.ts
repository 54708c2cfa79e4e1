import { breach, type OptilearnError } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import type { Indices, Situation } from "../model/situation.js";

/** The error that blames the belief, if one of these means is NaN. */
export function spoiltMeanError(
  { belief, alternatives }: Pick<Situation, "belief" | "alternatives">,
  among: Indices,
): OptilearnError | undefined {
  const spoilt = Array.from(among).find((index) => Number.isNaN(belief.means[index]));
  if (spoilt === undefined) return undefined;
  return breach(belief.label, `has a mean of NaN for ${show(alternatives.id(spoilt))}`);
}
