import type { OutcomeRecord } from "@optilearn/core";

const firstKept = 16;

function sizeOf(outcome: OutcomeRecord["outcome"]): number {
  if (typeof outcome === "number") return outcome;
  if ("failed" in outcome) return NaN;
  return "value" in outcome ? outcome.value : outcome.successes / Math.max(1, outcome.trials);
}

/**
 * The outcomes that parts are fingerprinted on: a log's first few, and then the lowest and the
 * highest of the rest, which a part that has become stricter is the likeliest to refuse.
 */
export function sampleWith(
  sample: readonly OutcomeRecord[],
  { trial, outcome }: OutcomeRecord,
): readonly OutcomeRecord[] {
  const entry = (): OutcomeRecord => ({ trial: { ...trial, note: undefined }, outcome });
  if (Number.isNaN(sizeOf(outcome))) return sample;
  if (sample.length < firstKept) return [...sample, entry()];
  if (sample.length === firstKept) return [...sample, entry(), entry()];
  const size = sizeOf(outcome);
  if (size < sizeOf(sample[firstKept]!.outcome)) return sample.with(firstKept, entry());
  if (size > sizeOf(sample[firstKept + 1]!.outcome)) return sample.with(firstKept + 1, entry());
  return sample;
}
