import { type DecisionRule, decode, field, type InputOf, OptilearnError } from "@optilearn/core";
import { drawNormal } from "@optilearn/math";
import { checkLimits, clip } from "./limits.js";

const noiseField = field.record({
  sd: field.number({ min: 0 }),
  min: field.number().optional(),
  max: field.number().optional(),
});

/**
 * Excitation for any model whose decision is a number: `optimum` plus normal noise, within `min`
 * and `max`. `sd` is in the decision's units.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, equation 7.17.
 */
export function excitationRule<State>(
  optimum: (state: State) => number,
  options: InputOf<typeof noiseField>,
): DecisionRule<State, number> {
  const { sd, min = -Infinity, max = Infinity } = decode(noiseField, options, "options");
  checkLimits(min, max, "options");
  return (state, random) => {
    // Clipped first, or an optimum far outside the limits would stop all exploration.
    const centre = clip(optimum(state), min, max);
    if (!Number.isFinite(centre)) {
      throw new OptilearnError(
        "part-failed",
        `The optimum is ${centre}; expected a finite number.`,
      );
    }
    return clip(centre + sd * drawNormal(random), min, max);
  };
}
