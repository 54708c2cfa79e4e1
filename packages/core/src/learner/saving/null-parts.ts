// Parts that take anything and learn nothing. They hold the place of those that a swap will replace.
import type { Belief } from "../../belief/belief.js";
import { countUpdates, growth, periods, relocation } from "../../belief/updating-capabilities.js";
import { defineBelief, definePolicy } from "../../registry/define.js";

class NullBelief implements Belief {
  means: Float64Array;

  constructor(size: number) {
    this.means = new Float64Array(size);
  }

  add(): void {
    this.means = new Float64Array(this.means.length + 1);
  }

  fork(): Belief {
    return new NullBelief(this.means.length);
  }

  save(): null {
    return null;
  }

  checkPeriod(): void {}
  load(): void {}
  observe(): void {}
  observeCounts(): void {}
  relocate(): void {}
}

export const nullBelief = defineBelief({
  id: "null",
  summary: "Learns nothing.",
  options: {},
  offers: [growth, relocation, countUpdates, periods],
  create: (_, { alternatives }) => new NullBelief(alternatives.size),
});

export const nullPolicy = definePolicy({
  id: "null",
  summary: "Chooses at random.",
  policyClass: "PFA",
  options: {},
  create: () => ({ choose: ({ eligible }) => ({ tied: eligible }) }),
});
