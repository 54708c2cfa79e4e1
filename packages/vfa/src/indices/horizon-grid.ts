import type { TableCache } from "@optilearn/core";
import { BonusTable, type Fineness } from "./bonus-table.js";
import type { Bonuses } from "./bonuses.js";
import { finite } from "./horizon.js";

const fineness: Fineness = {
  normal: 12,
  normalGamma: 8,
  beta: [
    { upTo: 16, resolution: 16 },
    { upTo: Infinity, resolution: 16, spacing: 0.4 },
  ],
};

/** Nothing learnt from the last pull can be used. */
const lastPull: Bonuses = { beta: () => 0, normal: () => 0, normalGamma: () => 0 };

/** The horizons that have tables: each one up to 16, and then each about a fifth longer. */
export interface Bracket {
  readonly below: number;
  readonly above: number;
}

/** The neighbouring horizons with below ≤ pulls < above. */
export function horizonsAround(pulls: number): Bracket {
  let [below, above] = [1, 2];
  while (above <= pulls) [below, above] = [above, above < 16 ? above + 1 : Math.round(1.2 * above)];
  return { below, above };
}

export function tabulatedBonuses(pulls: number, cache: TableCache): Bonuses {
  if (pulls === 1) return lastPull;
  // One entry holds every horizon, or a long run would push all else out of the cache.
  const tables = cache.get("finite-horizon-index", () => new Map<number, BonusTable>());
  if (!tables.has(pulls)) tables.set(pulls, new BonusTable(finite(pulls), fineness));
  return tables.get(pulls)!;
}

/** The bonus for `pulls`, from those at the horizons around it. */
export function between(horizons: Bracket, pulls: number, lower: number, upper: number): number {
  if (lower === Infinity) return lower;
  return lower + ((upper - lower) * (pulls - horizons.below)) / (horizons.above - horizons.below);
}
