import { dot } from "@optilearn/math";
import { sigmoid } from "../regression/logit-normal.js";
import type { Absorbed } from "./cells.js";
import { productOf } from "./cross-products.js";
import type { Row } from "./logit-fit.js";
import type { MixedModel } from "./mixed-model.js";

type Block = Absorbed & { readonly rows: readonly Row[] };

/**
 * The period for which values are stated. For real values it is the average, weighted by outcomes.
 * Log-odds cannot be averaged so, since a period with no success has none. They are weighted by
 * their information, and then moved to give the rate of all outcomes together.
 */
export function averagePeriod(
  model: MixedModel,
  blocks: readonly Block[],
  isBinary: boolean,
): { periodShares: Map<string | undefined, number>; periodOffset: number } {
  const periodShares = new Map<string | undefined, number>();
  if (!model.layout.hasPeriods) return { periodShares, periodOffset: 0 };
  const fitted = blocks.map((block) => {
    const coefficients = model.coefficientsOf(block.index, block.period);
    const rows = block.rows.map((row) => ({ ...row, score: dot(coefficients, row.context) }));
    const weight = rows.reduce(
      (sum, { count, score }) => sum + count * (isBinary ? sigmoid(score) * sigmoid(-score) : 1),
      productOf(isBinary ? block.logit : block.linear, 1, 1),
    );
    return { period: block.period, rows, weight };
  });
  const total = fitted.reduce((sum, { weight }) => sum + weight, 0);
  for (const { period, weight } of fitted)
    periodShares.set(period, weight / total + (periodShares.get(period) ?? 0));
  if (!isBinary) return { periodShares, periodOffset: 0 };

  const effects = new Map(
    Array.from(periodShares.keys(), (period) => [period, model.periodEffect(period)]),
  );
  const average = [...periodShares].reduce(
    (sum, [period, share]) => sum + share * effects.get(period)!,
    0,
  );
  const rows = fitted.flatMap(({ period, rows: own }) =>
    own.map((row) => ({ ...row, score: row.score - effects.get(period)! + average })),
  );
  let periodOffset = 0;
  for (let round = 0; round < 20; round++) {
    // Half a success and half a failure keep it finite.
    let [shortfall, slope] = [0.5 - sigmoid(periodOffset), 0.25];
    for (const { count, mean, score } of rows) {
      const rate = sigmoid(score + periodOffset);
      shortfall += count * (mean - rate);
      slope += count * rate * (1 - rate);
    }
    periodOffset += Math.max(-1, Math.min(shortfall / slope, 1));
    if (Math.abs(shortfall / slope) < 1e-4) break;
  }
  return { periodShares, periodOffset };
}
