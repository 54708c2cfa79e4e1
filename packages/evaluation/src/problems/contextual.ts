import { field } from "@optilearn/core";
import { drawNormal, type Random } from "@optilearn/math";
import { countOf } from "./arm-options.js";
import { families } from "./families.js";
import { defineProblem, goalField, type ListedWorld } from "./problem.js";

const mostCoefficients = 2000;

function normals(count: number, sd: number, random: Random): number[] {
  return Array.from({ length: count }, () => sd * drawNormal(random));
}

/**
 * Draws coefficients, and gives the alternatives' scores in any context. As in the regression
 * beliefs, each number of the context has a product with every feature and an effect of its own.
 */
function drawScores(
  rows: readonly (readonly number[])[],
  dimensions: number,
  sd: number,
  random: Random,
): (context: readonly number[]) => number[] {
  const block = (shared: number): number[] => {
    const coefficients = normals(rows[0]!.length, sd, random);
    return rows.map((row) => row.reduce((sum, x, k) => sum + x * coefficients[k]!, shared));
  };
  const base = block(0);
  const slopes = normals(dimensions, sd, random).map(block);
  return (context) =>
    base.map((own, i) => context.reduce((sum, x, j) => sum + x * slopes[j]![i]!, own));
}

export const contextualProblem = defineProblem({
  id: "contextual",
  summary: "Values or log-odds that are linear in a context, which is new in each round.",
  options: {
    link: field
      .oneOf("linear", "logistic")
      .default("linear")
      .about("Normal outcomes about the score, or successes with the score as log-odds."),
    count: field
      .integer({ min: 1, max: mostCoefficients })
      .optional()
      .about("How many alternatives. By default as many as have features, or else 10."),
    features: field
      .matrix()
      .optional()
      .about("A row per alternative. Without them, each has coefficients of its own."),
    dimensions: field
      .integer({ min: 0 })
      .default(3)
      .about("How many standard normal numbers make a context."),
    sd: field.number({ min: 0 }).default(1).about("Of each coefficient, about 0."),
    noiseSd: field.number({ min: 0 }).optional().about("Linear: of an outcome, by default 1."),
    goal: goalField,
  },
  create(options, { refuse }) {
    const { link, features, dimensions, sd, noiseSd = 1, goal } = options;
    const isLinear = link === "linear";
    if (!isLinear && options.noiseSd !== undefined) {
      refuse("noiseSd", 'does not apply to the link "logistic"; expected it left out');
    }
    const length = countOf(options.count, { features }, refuse);
    const rows =
      features ??
      Array.from({ length }, (_, i) => Array.from({ length }, (_, k) => Number(i === k)));
    const width = rows[0]!.length;
    if (rows.some((row) => row.length !== width)) {
      refuse("features", `has rows of unequal length; expected ${width} numbers in each`);
    }
    const coefficients = width + dimensions * (width + 1);
    if (coefficients > mostCoefficients) {
      refuse(
        "dimensions",
        `gives ${coefficients} coefficients; expected at most ${mostCoefficients}`,
      );
    }
    const { drawOutcome } = isLinear ? families.normal : families.bernoulli;
    const valueOf = (score: number): number => (isLinear ? score : 1 / (1 + Math.exp(-score)));
    return {
      alternatives: features?.map((row, i) => ({ id: `${i}`, features: row })) ?? length,
      belief: { use: link, covariance: sd * sd, ...(isLinear && { noiseSd }) },
      goal,
      objective: "cumulative",
      start(random): ListedWorld {
        const scoresIn = drawScores(rows, dimensions, sd, random);
        let values = scoresIn([]).map(valueOf);
        return {
          get values() {
            return values;
          },
          range: isLinear ? undefined : [0, 1],
          draw: ({ index }, noise) => drawOutcome(values[index]!, noise, noiseSd),
          drawAt: (value, _, noise) => drawOutcome(value, noise, noiseSd),
          advance() {
            if (dimensions === 0) return undefined;
            const context = normals(dimensions, 1, random);
            values = scoresIn(context).map(valueOf);
            return { context };
          },
        };
      },
    };
  },
});
