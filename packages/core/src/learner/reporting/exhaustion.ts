import type { Warning } from "../../belief/diagnostics.js";
import type { LearnerState } from "../state/learner-state.js";

const exhaustion = "Every point of the space has been tried, so any further trial repeats one.";

/** Whether every point of a space has been tried or is being tried, with no sign of noise. */
function isExhausted(state: LearnerState): boolean {
  const { configuration, candidates, alternatives, counts, failures, decisions, tallies } = state;
  if (!configuration.space?.renew || configuration.settings.objective !== "final") return false;
  if ([...candidates].some((i) => alternatives.isActive(i))) return false;
  const pending = new Map(decisions.pendingByPosition());
  const isTried = (i: number): boolean =>
    counts[i]! > 0 || failures.byPosition.has(i) || pending.has(i);
  return (
    alternatives.active.every(isTried) &&
    ![...tallies.byPosition.values()].some(({ scatter }) => scatter > 0)
  );
}

/** Outcomes of 0 or 1 agree by chance, so one repeat proves little. */
function hasShownNoNoise({ tallies }: LearnerState): boolean {
  const all = [...tallies.byPosition.values()];
  const repeats = all.reduce((sum, { count }) => sum + count - 1, 0);
  return repeats >= 3 && all.some(({ mean }) => mean !== 0 && mean !== 1);
}

/** The reason to stop in an exhausted space. Where something else says when to stop, noise must be ruled out. */
export function exhaustionReason(state: LearnerState, hasRule: boolean): string | undefined {
  const hasOtherEnd = hasRule || state.remaining < Infinity;
  return isExhausted(state) && (!hasOtherEnd || hasShownNoNoise(state)) ? exhaustion : undefined;
}

export function exhaustionWarnings(state: LearnerState): Warning[] {
  if (!isExhausted(state)) return [];
  const advice = hasShownNoNoise(state)
    ? "Repeats have shown no noise, so stop, or widen the space."
    : "Only repeats can show noise: if the outcomes have any, go on, and do not yet trust the chance of being best.";
  return [{ code: "exhausted-space", message: `${exhaustion} ${advice}` }];
}
