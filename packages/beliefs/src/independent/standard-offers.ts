import {
  anticipation,
  bulkAnticipation,
  countUpdates,
  diagnostics,
  exactGain,
  growth,
  noise,
  outcomeDraws,
  quantiles,
  spread,
  truthDraws,
} from "@optilearn/core";

/** What every independent belief offers, unless its options rule some out. */
export const standardOffers = [
  spread,
  noise,
  quantiles,
  truthDraws,
  outcomeDraws,
  exactGain,
  growth,
  countUpdates,
  anticipation,
  bulkAnticipation,
  diagnostics,
] as const;
