import { bulkAnticipation, countUpdates, defineBelief, field } from "@optilearn/core";
import { newcomerPrior } from "../newcomer.js";
import { SampleMeanBelief, sampleParameters } from "./sample-mean-belief.js";
import { standardOffers } from "./standard-offers.js";

const untried = { count: 0, origin: 0, offset: 0, scatter: 0, squaredWeights: 1, low: 0, high: 0 };

/**
 * The average of each alternative's outcomes and its standard error, with no prior.
 *
 * It suits the frequentist policies, and outcomes whose scale is unknown. With a `stepsize` the
 * first outcome sets the mean and each later one moves it by that share, so old outcomes fade.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, sections 7.5 and 7.10.
 */
export const sampleMean = defineBelief({
  id: "sample-mean",
  summary: "The average outcome and its standard error, with no prior.",
  options: {
    stepsize: field
      .number({ above: 0, max: 1 })
      .optional()
      .about("A constant weight for the newest outcome, to follow values that change."),
  },
  offers: standardOffers,
  // With a stepsize the order of the outcomes matters.
  withholds: ({ stepsize }) => (stepsize === undefined ? [] : [countUpdates, bulkAnticipation]),
  create: ({ stepsize }, { alternatives }) =>
    new SampleMeanBelief({
      parameters: sampleParameters,
      stepsize,
      newcomer: (prior) => ({ ...untried, ...newcomerPrior({}, {}, prior) }),
    }).startAlike(alternatives.size),
});
