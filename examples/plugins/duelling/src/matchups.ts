import { defineCapability } from "@optilearn/core";

/** What is believed about one strength less another, in log odds of winning their duel. */
export interface Lead {
  readonly mean: number;
  readonly variance: number;
}

export interface Matchups {
  lead(index: number, rival: number): Lead;
}

/** To offer it is to promise that `observe` heeds `against`. */
export const matchups = defineCapability<Matchups>({
  name: "duelling.matchups",
  summary: "the lead of one alternative over another in a duel",
  members: ["lead"],
  mirror: (offer) => ({ lead: (index, rival) => offer.lead(rival, index) }),
});

export function winProbability(lead: number): number {
  return 1 / (1 + Math.exp(-lead));
}
