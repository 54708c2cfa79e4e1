import { diagnostics, type Warning } from "../../belief/diagnostics.js";
import { blame, OptilearnError } from "../../errors/optilearn-error.js";
import type { Features, Indices } from "../../model/situation.js";
import type { Scores } from "../../policy/policy.js";
import type { LearnerState } from "../state/learner-state.js";
import { priorOf } from "./prior.js";

/** What the belief says of its own fit, in the context that it is in. */
export function beliefWarnings(state: LearnerState, context: Features | undefined): Warning[] {
  const { belief, tallies, alternatives, firstContext } = state;
  try {
    const found = belief.editWith(diagnostics)?.diagnose({
      tallies: tallies.byPosition,
      zeros: tallies.zeros,
      hasContexts: firstContext !== undefined,
      idOf: (index) => alternatives.id(index),
      prior: () => priorOf(state, context),
    });
    return found ?? [];
  } catch (error) {
    throw blame(belief.label, error);
  }
}

/** Fewer pending decisions than this, or than a twentieth of those told, bias little. */
const manyPending = 30;

/** Outcomes that are learnt sooner when they are good, and windows that hold everything back. */
export function timingWarnings(state: LearnerState): Warning[] {
  const { decisions, tallies, windows, configuration } = state;
  const pending = decisions.pendingCount;
  if (configuration.settings.window) {
    const inTime = tallies.delays.others + (windows?.held.size ?? 0);
    if (tallies.late >= Math.max(10, inTime / 4)) {
      const message = `${tallies.late} outcomes came after their windows had closed, and were ignored. Unless they were repeats, that counts against alternatives whose outcomes are slow. Use a longer window.`;
      return [{ code: "short-window", message }];
    }
    const { open, held } = windows
      ? { open: pending, held: windows.held.size }
      : state.storedWindows;
    if (held === 0 || (state.observations > 0 && state.remaining > 0)) return [];
    const message = `${open} decisions do not count yet, since their windows are open. Wait for them, or call closeWindows() if the study is over.`;
    return [{ code: "open-windows", message }];
  }
  const { zeros, zerosWaited, others, othersWaited } = tallies.delays;
  if (others < 5 || pending < Math.max(manyPending, (zeros + others) / 20)) return [];
  const toldOnlyOnes = (): boolean =>
    zeros === 0 &&
    [...tallies.byPosition.values()].every(({ mean }) => mean <= 1) &&
    [...tallies.byPosition.values()].some(({ mean, scatter }) => mean === 1 && scatter === 0);
  const zerosLag = zeros >= 5 && zerosWaited / zeros > (3 * othersWaited) / others + manyPending;
  if (!zerosLag && !toldOnlyOnes()) return [];
  const message = `Outcomes of 0 are told later than the others or never, and ${pending} decisions are pending, so the estimates are too high. Give the study a window, such as { seconds: 600, outcome: 0 }.`;
  return [{ code: "late-silences", message }];
}

function scoresOf(
  state: LearnerState,
  context: Features | undefined,
  among: Indices,
): Scores | undefined {
  try {
    return state.policy.assess(state.situation(context, among), state.random.clone()).scores;
  } catch (error) {
    // A policy that cannot decide here will say so to `ask`. The recommendation does not need it.
    if (error instanceof OptilearnError) return undefined;
    throw error;
  }
}

/** Alternatives that are known alike may rightly tie. Those that differ should not all do so. */
export function tieWarnings(
  state: LearnerState,
  context: Features | undefined,
  among: Indices,
): Warning[] {
  const { belief, counts, policy } = state;
  const differ = (values: ArrayLike<number>): boolean => {
    for (const i of among) if (values[i] !== values[among[0]!]) return true;
    return false;
  };
  if (state.remaining <= 0 || !differ(belief.means)) return [];
  const scores = scoresOf(state, context, among);
  if (!scores || differ(scores.values)) return [];
  const score = scores.values[among[0]!];
  const isWorthless = score === (scores.logarithmic ? -Infinity : 0);
  if (!isWorthless && (score === Infinity || among.length < 3 || !differ(counts))) return [];
  const message = `The ${policy.label} gives every alternative the same score, so it chooses at random. Use a policy that looks further ahead, such as "kg-star", or leave the policy out.`;
  return [{ code: "only-ties", message }];
}
