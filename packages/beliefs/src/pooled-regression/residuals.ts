// Checks a fit against the outcomes that it still holds, in slices that the model cannot see: bands of
// each number, every level, and each alternative in each period.
import type { Warning } from "@optilearn/core";
import { dot, normalQuantile } from "@optilearn/math";
import { figure } from "../diagnostics/figure.js";
import { sigmoid } from "../regression/logit-normal.js";
import type { Cell } from "./cells.js";
import { encode } from "./encoding.js";
import type { Fit } from "./fit.js";

/** A cell, and what the fit says of one outcome in it. */
interface Residual extends Cell {
  readonly predicted: number;
  readonly noise: number;
}

interface Slice {
  /** Completes "outcomes …". */
  readonly where: string;
  readonly remedy: string;
  readonly cells: readonly Residual[];
}

const bands = 6;
/** Fewer outcomes than this say too little of their own spread. */
const leastCount = 20;
/** The chance of a false alarm over all slices. */
const level = 0.002;

function residualsOf({ checkpoint, model, encoding, noiseSd, noiseRatioOf }: Fit): Residual[] {
  return checkpoint.cells.map((cell) => {
    const score = dot(
      model.coefficientsOf(cell.index, cell.period),
      encode(encoding, cell.context),
    );
    const predicted = checkpoint.isBinary ? sigmoid(score) : checkpoint.origin + noiseSd * score;
    const noise = checkpoint.isBinary
      ? predicted * (1 - predicted)
      : noiseSd ** 2 * noiseRatioOf(cell);
    return { ...cell, predicted, noise };
  });
}

function groupedBy<Key>(
  cells: readonly Residual[],
  keyOf: (cell: Residual) => Key,
): [Key, Residual[]][] {
  const groups = new Map<Key, Residual[]>();
  for (const cell of cells)
    if (!groups.get(keyOf(cell))?.push(cell)) groups.set(keyOf(cell), [cell]);
  return [...groups];
}

function contextSlices(all: readonly Residual[]): Slice[] {
  const cells = all.filter(({ context }) => context);
  return Object.entries<number | string>(cells[0]?.context ?? {}).flatMap(([name, example]) => {
    const valueOf = ({ context }: Residual): number => Reflect.get(context!, name) as number;
    const subject = `where the context ${JSON.stringify(name)} is`;
    if (typeof example === "string") {
      const remedy = "Merge its levels into fewer, or run a study for each";
      return groupedBy(cells, valueOf).map(([value, own]) => ({
        where: `${subject} ${JSON.stringify(value)}`,
        remedy,
        cells: own,
      }));
    }
    const sorted = cells.toSorted((a, b) => valueOf(a) - valueOf(b));
    const size = Math.ceil(sorted.length / bands);
    return Array.from({ length: Math.ceil(sorted.length / size) }, (_, k) => {
      const own = sorted.slice(k * size, (k + 1) * size);
      const where = `${subject} from ${figure(valueOf(own[0]!))} to ${figure(valueOf(own.at(-1)!))}`;
      return { where, remedy: "No straight line follows it, so give it as a category", cells: own };
    });
  });
}

function periodSlices(cells: readonly Residual[]): Slice[] {
  const remedy =
    "The differences between alternatives change with the period, so decide on the periods that are like those to come";
  return groupedBy(cells, ({ period }) => period).flatMap(([period, own]) =>
    period === undefined
      ? []
      : [{ where: `in the period ${JSON.stringify(period)}`, remedy, cells: own }],
  );
}

function sumOver(cells: readonly Residual[], of: (cell: Residual) => number): number {
  return cells.reduce((sum, cell) => sum + cell.count * of(cell), 0);
}

const squareOf = ({ mean, predicted, scatter, count }: Residual): number =>
  (mean - predicted) ** 2 + scatter / count;

/** How many standard errors the average is from the prediction, by the larger of the two spreads. */
function missOf(cells: readonly Residual[]): { score: number; seen: number; predicted: number } {
  const count = sumOver(cells, () => 1);
  const miss = sumOver(cells, ({ mean, predicted }) => mean - predicted);
  const variance = Math.max(
    sumOver(cells, ({ noise }) => noise),
    sumOver(cells, squareOf) - (miss * miss) / count,
  );
  const predicted = sumOver(cells, (cell) => cell.predicted) / count;
  return {
    score: count < leastCount ? 0 : Math.abs(miss) / Math.sqrt(variance),
    seen: predicted + miss / count,
    predicted,
  };
}

/** Whether the noise is over twice what is assumed, by more than a few wild outcomes could explain. */
function isNoisier(cells: readonly Residual[]): boolean {
  const excess = sumOver(cells, (cell) => squareOf(cell) - 2 * cell.noise);
  const doubt = sumOver(cells, (cell) => (cell.count > 1 ? 3 : 1) * squareOf(cell) ** 2);
  return sumOver(cells, () => 1) >= leastCount && excess > 3.5 * Math.sqrt(doubt);
}

export function checkResiduals(fit: Fit, idOf: (index: number) => string): Warning[] {
  const residuals = residualsOf(fit);
  const inContexts = contextSlices(residuals);
  const misses = [...inContexts, ...periodSlices(residuals)]
    .flatMap((slice) =>
      groupedBy(slice.cells, ({ index }) => index).map(([index, own]) => ({
        slice,
        index,
        ...missOf(own),
      })),
    )
    .filter(({ score }) => score > 0);
  const worst = misses.reduce((a, b) => (b.score > a!.score ? b : a), misses[0]);
  if (worst && worst.score > -normalQuantile(level / 2 / misses.length)) {
    const { slice, index, seen, predicted } = worst;
    const message = `The model does not fit: an alternative's outcomes average ${figure(seen)} ${slice.where}, and it expects ${figure(predicted)}. ${slice.remedy}.`;
    return [{ code: "poor-fit", message, alternative: idOf(index) }];
  }
  const noisy = fit.checkpoint.isBinary
    ? undefined
    : inContexts.find(({ cells }) => isNoisier(cells));
  if (!noisy) return [];
  const message = `Outcomes are far noisier ${noisy.where} than elsewhere, so the belief is too sure there. Give those a study of their own, or rescale them.`;
  return [{ code: "noise-mismatch", message }];
}
