import type { FiniteModel } from "optilearn";

export interface Market {
  readonly day: number;
  readonly offer: number;
  readonly isSold: boolean;
}

/** Each day brings an offer of 1, 2 or 6. An asset still held at the end is worth 1. */
export function assetSale(days: number): FiniteModel<Market, "sell" | "wait", number> {
  const offers = [1, 2, 6];
  return {
    initial: { day: 0, offer: 2, isSold: false },
    discount: 0.9,
    isFinal: ({ day, isSold }) => isSold || day === days,
    decisions: () => ["sell", "wait"],
    outcomes: () => offers.map((outcome) => ({ outcome, probability: 1 / 3 })),
    draw: (_state, _decision, random) => offers[random.integer(3)]!,
    transition: ({ day }, decision, offer) => ({
      day: day + 1,
      offer,
      isSold: decision === "sell",
    }),
    contribution: ({ offer }, decision) => (decision === "sell" ? offer : 0),
    finalValue: ({ isSold }) => (isSold ? 0 : 1),
  };
}
