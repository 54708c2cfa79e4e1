// A newsvendor whose state has all three kinds of variable: stock (physical), today's price
// (information) and an estimate of demand (belief). Each day some stock is put out for sale at a
// cost, and what is not sold goes back.
// Powell, Reinforcement Learning and Stochastic Optimization, section 7.13.7.
import { drawExponential, type Random } from "@optilearn/math";
import { createRandom, type DecisionRule, type Model, simulate } from "optilearn";

interface State {
  readonly day: number;
  readonly stock: number;
  readonly price: number;
  /** A gamma belief about the rate of the exponential demand. */
  readonly shape: number;
  readonly rate: number;
}

const [days, cost, meanDemand] = [60, 1, 20];
const draw = (_: State, __: number, random: Random): { demand: number; nextPrice: number } => ({
  demand: meanDemand * drawExponential(random),
  nextPrice: 1 + 4 * random.uniform(),
});

export const stall: Model<State, number, ReturnType<typeof draw>> = {
  initial: { day: 0, stock: 900, price: 3, shape: 2, rate: 5 },
  isFinal: ({ day, stock }) => day === days || stock === 0,
  draw,
  transition: ({ day, stock, shape, rate }, offered, { demand, nextPrice }) => ({
    day: day + 1,
    stock: stock - Math.min(offered, demand),
    price: nextPrice,
    // Selling out shows only that demand was at least the offer, so the offer shapes the learning.
    shape: shape + (demand < offered ? 1 : 0),
    rate: rate + Math.min(offered, demand),
  }),
  contribution: ({ price }, offered, { demand }) =>
    price * Math.min(offered, demand) - cost * offered,
};

/** Offers the amount that predicted demand exceeds with probability cost / price. */
export const criticalRatio: DecisionRule<State, number> = ({ stock, price, shape, rate }) =>
  Math.min(stock, rate * ((price / cost) ** (1 / shape) - 1));

/** The profit in each of 200 runs. */
function profits(name: string, rule: DecisionRule<State, number>): number[] {
  const runs = Array.from(
    { length: 200 },
    (_, seed) => simulate(stall, rule, { random: createRandom(seed) }).value,
  );
  console.log(`${name}: ${(runs.reduce((a, b) => a + b) / runs.length).toFixed(0)}`);
  return runs;
}

const { price, shape, rate } = stall.initial;
export const whole = profits("The whole state", criticalRatio);
export const noPrice = profits("Ignoring the price", (state, random) =>
  criticalRatio({ ...state, price }, random),
);
export const noLearning = profits("Never learning", (state, random) =>
  criticalRatio({ ...state, shape, rate }, random),
);
