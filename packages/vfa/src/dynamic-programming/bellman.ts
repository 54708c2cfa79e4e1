import {
  anticipation,
  betaPosterior,
  defineScorer,
  field,
  finiteOutcomes,
  limits,
  type Situation,
  tableCache,
} from "@optilearn/core";
import { tooManyStates } from "./backup.js";
import { beliefQValues, mostBeliefStates } from "./belief-values.js";
import { BetaSolutionCache } from "./beta-solution-cache.js";
import type { Aim } from "./beta-solution.js";
import { tallyCount } from "./tallies.js";

const advice =
  'Lower the budget or the `horizon`, or use "backward-adp" or "finite-horizon-index".';

/** A state's work grows with the arms, so hundreds of them are allowed fewer states. */
const mostSteps = 2e9;

/** Two outcomes are the fewest that teach anything. */
function checkSize(arms: number, horizon: number, isBeta: boolean): void {
  const states = tallyCount(2 * arms, horizon);
  const most = isBeta ? Math.min(limits.states, Math.floor(mostSteps / arms)) : mostBeliefStates;
  if (states > most) throw tooManyStates(states, most, advice);
}

/**
 * A pending pull arrives as a fractional outcome, which no solved state matches. So it is taken
 * back out, and the solution that is already known is averaged over its real outcomes.
 */
function betaQValues(situation: Situation, aim: Aim, cache: BetaSolutionCache): number[] {
  const posterior = situation.belief.use(betaPosterior);
  // A horizon that recedes leaves no solution to reuse.
  const canUndo = situation.belief.has(anticipation) && aim.horizon === situation.remaining;
  const arms = Array.from(situation.active, (index) => {
    const { alpha, beta, offset } = posterior.betaParameters(index);
    const pending = canUndo ? (situation.simulated?.[index] ?? 0) : 0;
    const share = (alpha + beta - pending) / (alpha + beta);
    return { parameters: [beta * share, alpha * share], offset, pending };
  });
  const pending = arms.map((arm) => arm.pending);
  const horizon = pending.reduce((sum, pulls) => sum + pulls, aim.horizon);
  checkSize(arms.length, horizon, true);
  const parameters = arms.flatMap((arm) => arm.parameters);
  return cache.qValues(
    { ...aim, horizon, parameters, offsets: arms.map((arm) => arm.offset) },
    pending,
  );
}

/**
 * The optimal policy. The score is the Q-value over the remaining budget: the expected sum of
 * outcomes, or for the final objective the expected highest mean at the end.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, sections 7.6.1 and 7.6.2.
 */
export const bellman = defineScorer({
  id: "bellman",
  summary: "The exact value of each choice over the remaining budget, by backward induction.",
  policyClass: "VFA",
  needs: [[betaPosterior, finiteOutcomes]],
  options: {
    discount: field
      .number({ above: 0, max: 1 })
      .default(1)
      .about("Below 1, the objective is the sum of outcomes discounted by this at each step."),
    horizon: field
      .integer({ min: 1 })
      .optional()
      .about("The most decisions to look ahead; the remaining budget if left out."),
  },
  create({ discount, horizon = Infinity }, { alternatives, belief, budget, refuse, services }) {
    const longest = Math.min(horizon, budget);
    if (longest === Infinity) {
      refuse("", 'needs an end: give the study a budget or the policy a horizon, or use "gittins"');
    }
    const isBeta = belief.has(betaPosterior);
    checkSize(alternatives.size, longest, isBeta);
    const cache = services.resolve(tableCache).get("bellman", () => new BetaSolutionCache());
    return {
      score(situation, into) {
        const { active, remaining, objective } = situation;
        const isCumulative = objective === "cumulative" || discount < 1;
        const aim = { horizon: Math.min(horizon, remaining), isCumulative, discount };
        const values = isBeta
          ? betaQValues(situation, aim, cache)
          : beliefQValues(situation, aim, advice);
        // Equal values that were summed in different orders must still tie.
        const best = values.reduce((a, b) => Math.max(a, b));
        values.forEach((value, k) => {
          into[active[k]!] = best - value <= 1e-14 * Math.abs(best) ? best : value;
        });
      },
    };
  },
});
