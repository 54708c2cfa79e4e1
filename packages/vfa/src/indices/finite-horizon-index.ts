import {
  defineScorer,
  type Scorer,
  type Situation,
  type TableCache,
  tableCache,
} from "@optilearn/core";
import { ArmBonuses, conjugatePosteriors } from "./arm-bonuses.js";
import { between, tabulatedBonuses, type Bracket, horizonsAround } from "./horizon-grid.js";

class FiniteHorizonScorer implements Scorer {
  #bracket: (Bracket & { lower: ArmBonuses; upper: ArmBonuses }) | undefined;

  constructor(private readonly cache: TableCache) {}

  score(situation: Situation, into: Float64Array): void {
    const { eligible } = situation;
    const { means } = situation.belief;
    // Scores may still be asked for once the budget is spent.
    const pulls = Math.max(1, Math.min(situation.remaining, Number.MAX_SAFE_INTEGER));
    let bracket = this.#bracket;
    if (!bracket || pulls < bracket.below || pulls >= bracket.above) {
      const horizons = horizonsAround(pulls);
      const at = (horizon: number): ArmBonuses =>
        new ArmBonuses(tabulatedBonuses(horizon, this.cache));
      const upper = bracket?.below === horizons.above ? bracket.lower : at(horizons.above);
      bracket = this.#bracket = { ...horizons, lower: at(horizons.below), upper };
    }
    const lower = bracket.lower.of(situation);
    const upper = pulls === bracket.below ? lower : bracket.upper.of(situation);
    for (let k = 0; k < eligible.length; k++) {
      const i = eligible[k]!;
      into[i] = means[i]! + between(bracket, pulls, lower[i]!, upper[i]!);
    }
  }
}

/**
 * The Gittins index's retirement problem, undiscounted and over the remaining budget. It is not
 * optimal, as the arms share that budget, but it comes close. O(n) once the tables are warm.
 */
export const finiteHorizonIndex = defineScorer({
  id: "finite-horizon-index",
  summary: "The pay at which retiring for the rest of the budget is as good as playing on.",
  policyClass: "VFA",
  needs: [conjugatePosteriors],
  options: {},
  create(_, { budget, refuse, services }) {
    if (budget === Infinity) {
      refuse("use", 'is "finite-horizon-index", which needs a budget. Give one, or use "gittins"');
    }
    return new FiniteHorizonScorer(services.resolve(tableCache));
  },
});
