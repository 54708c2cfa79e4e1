import { type Features, OptilearnError } from "@optilearn/core";
import { dot } from "@optilearn/math";
import { averagePeriod } from "./average-period.js";
import type { Absorbed, Cell, Checkpoint } from "./cells.js";
import { addRow, type CrossProducts, widened } from "./cross-products.js";
import { encode, type Encoding, encodingOf } from "./encoding.js";
import { Layout } from "./layout.js";
import { fitLinear, type LinearFit } from "./linear-fit.js";
import { fitLogit, linearised } from "./logit-fit.js";

/** Levels beyond this many columns of the features, or of the context, count as average. */
const mostColumns = 64;
/** With periods, the alternatives' own coefficients are all solved for together. */
const mostCoefficients = 2000;

/** Throws if one more alternative, after those tried, could not be compared within periods. */
export function checkPeriodRoom(tried: number, size: number, context: Features | undefined): void {
  const numbers = Object.values(context ?? {}).filter((value) => typeof value === "number").length;
  const wanted = Math.min(tried + 1, size) * (1 + numbers);
  if (wanted <= mostCoefficients) return;
  throw new OptilearnError(
    "limit-exceeded",
    `Comparing within periods would take ${wanted} coefficients, over the limit of ${mostCoefficients}. ` +
      "It needs one for each alternative with outcomes, and as many again for each number of the context.",
  );
}

/** A model of a checkpoint. For outcomes of 0 or 1 it is of the log-odds, and its `noiseSd` is 1. */
export interface Fit extends LinearFit {
  readonly checkpoint: Checkpoint;
  readonly encoding: Encoding;
  /** Values are stated for an average of the periods with these weights, plus `periodOffset`. */
  readonly periodShares: ReadonlyMap<string | undefined, number>;
  readonly periodOffset: number;
}

interface EncodedBlock extends Absorbed {
  readonly rows: (Omit<Cell, "context"> & { readonly context: readonly number[] })[];
}

function blocksOf(
  absorbed: readonly Absorbed[],
  cells: readonly Cell[],
  encoding: Encoding,
): EncodedBlock[] {
  const keyOf = ({ index, period }: Cell | Absorbed): string =>
    period === undefined ? `${index}` : `${index} ${period}`;
  const blocks = new Map(
    absorbed.map((block): [string, EncodedBlock] => [keyOf(block), { ...block, rows: [] }]),
  );
  for (const cell of cells) {
    const { index, period, count, mean, scatter } = cell;
    const key = keyOf(cell);
    if (!blocks.has(key)) blocks.set(key, { index, period, linear: [], logit: [], rows: [] });
    blocks
      .get(key)!
      .rows.push({ index, count, mean, scatter, context: encode(encoding, cell.context) });
  }
  return [...blocks.values()];
}

function linearSums(
  { linear, rows }: EncodedBlock,
  columns: number,
  origin: number,
): CrossProducts {
  const sums = widened(linear, columns);
  for (const { context, count, mean, scatter } of rows)
    addRow(sums, context, mean - origin, count, scatter);
  return sums;
}

function contextEncoding({ cells, absorbed, encoding }: Checkpoint): Encoding {
  const all = [...absorbed, ...cells];
  const together = all.some(({ period }) => period !== undefined)
    ? new Set(all.map(({ index }) => index)).size
    : 1;
  const examples = cells.map(({ context, count }) => ({ features: context, weight: count }));
  return encodingOf(
    examples,
    Math.min(mostColumns, Math.floor(mostCoefficients / together) - 1),
    encoding,
  );
}

export function fitTo(checkpoint: Checkpoint, features: readonly (Features | undefined)[]): Fit {
  const { cells, absorbed, origin, isBinary } = checkpoint;
  const encoding = contextEncoding(checkpoint);
  const blocks = blocksOf(absorbed, cells, encoding);
  const hasPeriods = blocks.some(({ period }) => period !== blocks[0]!.period);
  const described = encodingOf(
    features.map((own) => ({ features: own, weight: 1 })),
    mostColumns,
  );
  const tried = hasPeriods ? [...new Set(blocks.map(({ index }) => index))] : undefined;
  const layout = new Layout(
    (index) => encode(described, features[index]),
    encoding.length + 1,
    tried,
  );
  const fit = isBinary
    ? {
        model: fitLogit(
          layout,
          blocks.map((block) => ({ ...block, sums: block.logit })),
        ),
        noiseSd: 1,
        noiseRatioOf: () => 1,
        isYoung: () => false,
      }
    : fitLinear(
        layout,
        blocks.map((block) => ({ ...block, sums: linearSums(block, layout.columns, origin) })),
        Math.abs(origin) || 1,
      );
  return { ...fit, checkpoint, encoding, ...averagePeriod(fit.model, blocks, isBinary) };
}

/** Beyond this many cells with contexts, the older are kept only as sums. */
const mostCells = 2048;

/**
 * Bounds the memory. It is exact for real outcomes, and fixes the others' curvature at the present
 * fit. Either way the scales of the context stay as they are from then on.
 */
export function absorbOldCells(checkpoint: Checkpoint, fitted: () => Fit): Checkpoint {
  const { cells, absorbed, origin, isBinary } = checkpoint;
  const inContexts = cells.filter(({ context }) => context);
  if (inContexts.length <= mostCells) return checkpoint;
  const leaving = new Set(inContexts.sort((a, b) => a.count - b.count).slice(0, -mostCells / 2));
  const encoding = contextEncoding(checkpoint);
  const model = isBinary ? fitted().model : undefined;
  const sums = blocksOf(absorbed, [...leaving], encoding).map((block): Absorbed => {
    const { index, period, rows } = block;
    const linear = linearSums(block, encoding.length + 1, origin);
    if (!model) return { index, period, linear, logit: [] };
    const logit = widened(block.logit, encoding.length + 1);
    const coefficients = model.coefficientsOf(index, period);
    for (const row of rows) {
      const { value, weight } = linearised(row, dot(coefficients, row.context));
      addRow(logit, row.context, value, weight);
    }
    return { index, period, linear, logit };
  });
  return {
    ...checkpoint,
    cells: cells.filter((cell) => !leaving.has(cell)),
    absorbed: sums,
    encoding,
  };
}
