import { betaPosterior, normalPosterior, type Situation } from "@optilearn/core";
import { chancesOfBest } from "./chances-of-best.js";
import { logOddsCurve, normalCurve, type ValueCurve } from "./value-curve.js";

/** Beyond this many alternatives the curves would take too much memory. */
const mostCurves = 20_000;

/**
 * Each eligible alternative's chance of being the best, by quadrature. Curves are kept under the
 * parameters that made them, so the answer never depends on what was asked before.
 */
export class IntegratedChances {
  readonly #firsts: number[] = [];
  readonly #seconds: number[] = [];
  readonly #curves: (ValueCurve | undefined)[] = [];
  #chances: readonly number[] | undefined;

  /** In the order of `eligible`, and the same array while nothing changes. Undefined if it cannot. */
  of({ belief, eligible }: Situation): readonly number[] | undefined {
    const beta = belief.has(betaPosterior) ? belief.use(betaPosterior) : undefined;
    const normal = !beta && belief.has(normalPosterior) ? belief.use(normalPosterior) : undefined;
    if (!(beta || normal) || eligible.length > mostCurves) return undefined;

    const curves = this.#curves;
    if (curves.length !== eligible.length) {
      this.#chances = undefined;
      for (const list of [curves, this.#firsts, this.#seconds]) list.splice(eligible.length);
    }
    const { means } = belief;
    const commonOffset = beta?.betaParameters(eligible[0]!).offset;
    for (let k = 0; k < eligible.length; k++) {
      const i = eligible[k]!;
      if (beta) {
        const { alpha, beta: failures, offset } = beta.betaParameters(i);
        if (offset !== commonOffset) return undefined;
        if (this.#moves(k, alpha, failures)) curves[k] = logOddsCurve(alpha, failures);
      } else {
        const { variance } = normal!.normalParameters(i);
        if (this.#moves(k, means[i]!, variance)) curves[k] = normalCurve(means[i]!, variance);
      }
    }
    if (!this.#chances && curves.every((curve) => curve !== undefined)) {
      this.#chances = chancesOfBest(curves);
    }
    return this.#chances;
  }

  /** Records a curve's parameters, and says whether they are new. */
  #moves(k: number, first: number, second: number): boolean {
    if (this.#firsts[k] === first && this.#seconds[k] === second) return false;
    this.#firsts[k] = first;
    this.#seconds[k] = second;
    this.#chances = undefined;
    return true;
  }
}
