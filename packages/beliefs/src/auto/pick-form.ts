import type { Rationale } from "@optilearn/core";
import type { OutcomeKind } from "../pooled/sample-model.js";
import type { Samples } from "../pooled/samples.js";

export function kindOf(samples: Samples): OutcomeKind {
  if (samples.areBinary()) return "rates";
  return !samples.hasNegatives && samples.shareOfZeros() > 0.5 ? "amounts" : "values";
}

const because = (use: string, why: string): Rationale => ({ picked: { use }, why });

export const rationales = {
  none: because(
    "pooled-bernoulli",
    "There are no outcomes yet, so all alternatives are alike. The first ones will show whether they are rates, amounts or other values.",
  ),
  rates: because(
    "pooled-bernoulli",
    "Every outcome is 0 or 1, so the values are rates. Their level and spread are learnt from all alternatives together.",
  ),
  amounts: because(
    "zero-inflated",
    "Most outcomes are 0 and the rest are positive, so the chance of an amount and its size are learnt apart.",
  ),
  values: because(
    "pooled-normal",
    "The outcomes are real numbers. Their level, spread and noise are learnt from all alternatives together.",
  ),
  describedRates: because(
    "pooled-regression",
    "The alternatives have features and no outcome is other than 0 or 1, so the log-odds are regressed on the features.",
  ),
  regression: because(
    "pooled-regression",
    "The outcomes have contexts or periods, or too many alternatives for a Gaussian process, so each value is regressed on what is known of it.",
  ),
  process: because(
    "gaussian-process",
    "The alternatives have features, and how their values follow those is learnt from the outcomes.",
  ),
  space: because(
    "gaussian-process",
    "The alternatives are points of a space, and how the value changes over it is learnt from the outcomes.",
  ),
};
