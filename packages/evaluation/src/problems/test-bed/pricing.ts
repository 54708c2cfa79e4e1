import { field } from "@optilearn/core";
import { gridOf, ticks } from "../grid.js";
import { noisyValues } from "../noisy-values.js";
import { defineProblem } from "../problem.js";

/** Powell and Ryzhov, Optimal Learning, exercise 4.22. */
export const pricingProblem = defineProblem({
  id: "pricing",
  summary: "Find the price from 1 to 100 with the most revenue, from a correlated prior.",
  options: {
    mean: field.number().default(2000).about("The prior mean of every price's revenue."),
    noiseSd: field.number({ min: 0 }).default(400).about("Of a week's revenue."),
  },
  create({ mean, noiseSd }) {
    const prices = ticks(1, 100, 100);
    const revenues = prices.map((price) => 100 * price * Math.exp(-0.02 * price));
    const covariance = { kernel: "exponential", lengthScale: 1 / 0.03, sd: 400 };
    return {
      alternatives: gridOf({ price: prices }),
      belief: { use: "correlated-normal", mean, covariance, noiseSd },
      start: () => noisyValues(revenues, noiseSd),
    };
  },
});
