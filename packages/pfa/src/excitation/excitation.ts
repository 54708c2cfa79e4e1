import {
  definePolicy,
  type Features,
  field,
  growth,
  leadersAmong,
  plugInValues,
  type Situation,
  type Space,
} from "@optilearn/core";
import { drawNormal, type Random, type Vector } from "@optilearn/math";
import { axesOf } from "./axes.js";
import { chancesOfNearest, nearestTo } from "./nearest.js";

/** Exact probabilities cost a term for each pair of a tied optimum and an eligible alternative. */
const mostTerms = 1e6;

function optimaOf({ belief, active }: Situation): number[] {
  const values = belief.has(plugInValues) ? belief.use(plugInValues).plugInValues() : belief.means;
  return leadersAmong(values, active);
}

function anyOf(positions: readonly number[], random: Random): number {
  return positions[random.integer(positions.length)]!;
}

function exactChances(
  { eligible }: Situation,
  optima: readonly number[],
  axes: readonly Vector[],
  sd: number,
): Vector | undefined {
  if (axes.length > 1 || (optima.length > 1 && optima.length * eligible.length > mostTerms)) return;
  return chancesOfNearest(optima, sd, axes[0]!, eligible);
}

/** The perturbed optimum, unless it cannot be placed in the space or lands on a retired point. */
function pointIn(
  space: Space,
  situation: Situation,
  sd: number,
  random: Random,
): Features | undefined {
  const { alternatives, active } = situation;
  const optimum = alternatives.features(anyOf(optimaOf(situation), random))!;
  if (space.refuses(optimum) !== undefined) return undefined;
  const point = space.pointAt(
    space.coordinatesOf(optimum).map((u) => Math.min(1, Math.max(0, u + sd * drawNormal(random)))),
  );
  const id = space.name(point);
  for (let i = 0, k = 0; i < alternatives.size; i++) {
    if (active[k] === i) k++;
    else if (alternatives.id(i) === id) return undefined;
  }
  return point;
}

/**
 * The estimated optimum, plus normal noise in the decision. In a space that is a new point; in a
 * list it is the nearest eligible alternative, by features or else by order.
 *
 * It suits a parametric belief when every outcome counts, as it learns the shape while staying
 * near the optimum. It is slow to find a distant peak. O(n · features), and a sort on one axis.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.4.
 */
export const excitation = definePolicy({
  id: "excitation",
  summary: "The estimated optimum, plus noise in the decision.",
  policyClass: "PFA",
  options: {
    sd: field
      .number({ min: 0, max: 1000 })
      .default(0.2)
      .about("The standard deviation of the noise, as a share of each feature's range."),
  },
  create({ sd }, { space, belief }) {
    const mayLeaveList = ({ eligible, active }: Situation): boolean =>
      space !== undefined && belief.has(growth) && eligible.length === active.length;
    return {
      ignoresPending: true,
      choose(situation, random) {
        const point = mayLeaveList(situation) && pointIn(space!, situation, sd, random);
        if (point) return { point };
        const [optima, axes] = [optimaOf(situation), axesOf(situation)];
        // After a point that could not be used, these would not be the whole probabilities.
        const probabilities = !mayLeaveList(situation) && exactChances(situation, optima, axes, sd);
        if (probabilities) return { probabilities };
        const optimum = anyOf(optima, random);
        const target = axes.map((axis) => axis[optimum]! + sd * drawNormal(random));
        return { index: anyOf(nearestTo(target, axes, situation.eligible), random) };
      },
      assess(situation) {
        if (mayLeaveList(situation)) return {};
        return {
          probabilities: exactChances(situation, optimaOf(situation), axesOf(situation), sd),
        };
      },
    };
  },
});
