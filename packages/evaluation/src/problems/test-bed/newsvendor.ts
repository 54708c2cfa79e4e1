import { field } from "@optilearn/core";
import { drawNormal, normalCdf, normalPdf } from "@optilearn/math";
import { gridOf, ticks } from "../grid.js";
import { beliefAtScale } from "../noisy-values.js";
import { defineProblem } from "../problem.js";

const meanDemand = 60;
const demandSds = { low: 12, medium: 18, high: 24 };

/** The mean and standard deviation of the stock left unsold, max(order − demand, 0). */
function unsold(order: number, demandSd: number): { mean: number; sd: number } {
  const z = (order - meanDemand) / demandSd;
  const first = z * normalCdf(z) + normalPdf(z);
  const second = z * first + normalCdf(z);
  return { mean: demandSd * first, sd: demandSd * Math.sqrt(second - first * first) };
}

/** The asymmetric unimodal function of Wang and Powell's MOLTE. */
export const newsvendorProblem = defineProblem({
  id: "newsvendor",
  summary: "Choose how much to stock against a random demand.",
  options: {
    noise: field
      .oneOf("low", "medium", "high")
      .default("medium")
      .about("Demand has a mean of 60, and a standard deviation of 12, 18 or 24."),
    cost: field.number({ above: 0, below: 1 }).default(0.2).about("Of a unit that sells for 1."),
  },
  create({ noise, cost }) {
    const demandSd = demandSds[noise];
    const orders = ticks(21, 120, 100);
    const left = orders.map((order) => unsold(order, demandSd));
    const values = orders.map((order, i) => (1 - cost) * order - left[i]!.mean);
    const noiseSds = left.map(({ sd }) => sd);
    return {
      alternatives: gridOf({ order: orders }),
      belief: beliefAtScale(values, noiseSds),
      perAlternative: ["noiseSd"],
      start: () => ({
        values,
        draw: ({ index }, random) =>
          Math.min(orders[index]!, meanDemand + demandSd * drawNormal(random)) -
          cost * orders[index]!,
      }),
    };
  },
});
