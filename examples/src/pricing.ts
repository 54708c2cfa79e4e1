// Sets a price while learning the demand curve θ₀ − θ₁ · price. Without noise the price settles
// where the estimate confirms itself, and the slope is never learnt.
// Powell, Reinforcement Learning and Stochastic Optimization, section 7.4.
import { drawNormal } from "@optilearn/math";
import { bestPrice, createRandom, excitationRule, type Model, simulate } from "optilearn";

/** The sums that least squares needs: of 1, price, price², demand and price · demand. */
type Sums = Readonly<Record<"n" | "p" | "pp" | "d" | "pd", number>>;

function record({ n, p, pp, d, pd }: Sums, price: number, demand: number): Sums {
  return { n: n + 1, p: p + price, pp: pp + price ** 2, d: d + demand, pd: pd + price * demand };
}

function estimate({ n, p, pp, d, pd }: Sums): number[] {
  const fall = (p * d - n * pd) / (n * pp - p * p);
  return [(d + fall * p) / n, fall];
}

// The best price is 10, for 500 a day. Two misleading days of history suggest 5.
const shop: Model<Sums, number, number> = {
  initial: record(record({ n: 0, p: 0, pp: 0, d: 0, pd: 0 }, 4, 90), 6, 60),
  isFinal: ({ n }) => n === 202,
  draw: (_, price, random) => Math.max(0, 100 - 5 * price + 10 * drawNormal(random)),
  transition: record,
  contribution: (_, price, demand) => price * demand,
};

const prices = { min: 1, max: 18 };

/** The revenue per day in each of 100 runs. */
function revenues(sd: number): number[] {
  const rule = excitationRule((sums: Sums) => bestPrice(estimate(sums), prices), { sd, ...prices });
  return Array.from({ length: 100 }, (_, seed) => {
    const { value, steps } = simulate(shop, rule, { random: createRandom(seed) });
    return value / steps;
  });
}

export const [none, some, much] = [0, 1, 4].map((sd) => {
  const runs = revenues(sd);
  console.log(`Noise ${sd}: ${(runs.reduce((a, b) => a + b) / runs.length).toFixed(1)} a day`);
  return runs;
});
