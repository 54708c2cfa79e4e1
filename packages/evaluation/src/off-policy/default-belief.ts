import type { Spec } from "@optilearn/core";
import { momentsOf } from "../statistics/moments.js";
import { isBinary, type Log } from "./log.js";

/**
 * A belief that suits the log's outcomes. Only `auto` takes contexts in any units. The others serve
 * more policies, and take only the outcomes' overall level and spread.
 */
export function defaultBelief(log: Log, canUse: (belief: Spec) => boolean): Spec {
  const hasContext = log.some(({ context }) => context);
  if (hasContext && canUse({ use: "auto" })) return { use: "auto" };
  if (isBinary(log)) return { use: hasContext ? "logistic" : "beta-bernoulli" };
  const [count, mean, squares] = momentsOf(log.map(({ outcome }) => outcome));
  const sd = Math.sqrt(squares / count) || Math.abs(mean) || 1;
  const prior = hasContext ? { use: "linear", covariance: sd * sd } : { use: "normal", sd };
  const belief = { ...prior, mean, noiseSd: sd };
  return belief;
}
