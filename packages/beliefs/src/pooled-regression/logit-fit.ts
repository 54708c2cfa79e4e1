import { dot } from "@optilearn/math";
import { sigmoid } from "../regression/logit-normal.js";
import { addRow, widened } from "./cross-products.js";
import type { Layout } from "./layout.js";
import type { MixedModel, PriorSds } from "./mixed-model.js";
import { type Block, NormalEquations } from "./normal-equations.js";
import { learnSds, medianSds } from "./prior-sds.js";

/** Outcomes of 0 or 1 in one encoded context. */
export interface Row {
  readonly context: readonly number[];
  readonly count: number;
  readonly mean: number;
}

/** `sums` holds the outcomes that were absorbed earlier, and `rows` the rest. */
export interface RowBlock extends Block {
  readonly rows: readonly Row[];
}

/** The normal measurement of the log-odds that stands for a row's outcomes near this score. */
export function linearised(
  { count, mean }: Omit<Row, "context">,
  score: number,
): { value: number; weight: number } {
  const near = Math.max(-30, Math.min(score, 30));
  const slope = sigmoid(near) * sigmoid(-near);
  return { value: near + (mean - sigmoid(near)) / slope, weight: count * slope };
}

/** Periods are all but free. To pool them would let their differences leak into the alternatives. */
const startSds: PriorSds = { ...medianSds, intercept: 3, period: 30 };
const mostRounds = 30;
/** Newton's method overshoots a rare rate by far, unless its steps in log-odds are held to this. */
const longestStep = 1.5;

/** Fits log-odds by Laplace's method: iteratively reweighted least squares. */
export function fitLogit(layout: Layout, blocks: readonly RowBlock[]): MixedModel {
  let [successes, trials] = [0.5, 1];
  for (const { count, mean } of blocks.flatMap(({ rows }) => rows)) {
    successes += count * mean;
    trials += count;
  }
  const start = Math.log(successes / Math.max(0.5, trials - successes));
  const scores = blocks.map(({ rows }) => rows.map(() => start));

  function converge(
    sds: PriorSds,
    tolerance: number,
  ): { equations: NormalEquations; model: MixedModel } {
    for (let round = 1; ; round++) {
      const working = blocks.map(({ index, period, sums: absorbed, rows }, b) => {
        const sums = widened(absorbed, layout.columns);
        for (let r = 0; r < rows.length; r++) {
          const { value, weight } = linearised(rows[r]!, scores[b]![r]!);
          addRow(sums, rows[r]!.context, value, weight);
        }
        return { index, period, sums };
      });
      const equations = new NormalEquations(layout, working);
      const model = equations.solve(sds).model(1);
      let longest = 0;
      for (const [b, { index, period, rows }] of blocks.entries()) {
        const coefficients = model.coefficientsOf(index, period);
        for (let r = 0; r < rows.length; r++) {
          const step = dot(coefficients, rows[r]!.context) - scores[b]![r]!;
          scores[b]![r]! += Math.max(-longestStep, Math.min(step, longestStep));
          longest = Math.max(longest, Math.abs(step));
        }
      }
      if (longest < tolerance || round === mostRounds) return { equations, model };
    }
  }

  const { equations } = converge(startSds, 0.3);
  const sds = learnSds(startSds, layout, (tried) => {
    const { logDeterminant, squares } = equations.solve(tried);
    return -(logDeterminant + squares) / 2;
  });
  return converge(sds, 0.01).model;
}
