import { decodeState, field, type Json } from "@optilearn/core";
import type { Random } from "@optilearn/math";

/** The rewards seen in one part of the unit cube. */
export interface Cell {
  readonly count: number;
  readonly total: number;
  /** The first alternative that was tried in it. */
  readonly first: number;
}

/** Keeps a point that is tried again and again from growing an endless branch. */
const deepest = 48;

const stateField = field.dictionary(
  field.record({
    count: field.integer({ min: 1 }),
    total: field.finite(),
    first: field.integer({ min: 0 }),
  }),
);

/**
 * Halves the unit cube along each dimension in turn. A cell is named by its path: "" is the cube,
 * and "01" is the upper half of its lower half.
 */
export class CellTree {
  #cells = new Map<string, Cell>();

  constructor(readonly dimensions: number) {}

  at(path: string): Cell | undefined {
    return this.#cells.get(path);
  }

  /** In order of path, which a trip through JSON cannot change. */
  entries(): [path: string, cell: Cell][] {
    return [...this.#cells].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  /** The cells that hold a point, from the root down to the first that has no rewards. */
  pathsTo(coordinates: readonly number[]): string[] {
    const within = [...coordinates];
    const paths = [""];
    for (let path = ""; this.#cells.has(path) && path.length < deepest; paths.push(path)) {
      const axis = path.length % this.dimensions;
      const half = within[axis]! < 0.5 ? 0 : 1;
      within[axis] = 2 * within[axis]! - half;
      path += half;
    }
    return paths;
  }

  record(coordinates: readonly number[], index: number, reward: number): void {
    for (const path of this.pathsTo(coordinates)) {
      const { count, total, first } = this.#cells.get(path) ?? { count: 0, total: 0, first: index };
      this.#cells.set(path, { count: count + 1, total: total + reward, first });
    }
  }

  /** The coordinates of a uniform point of a cell. */
  drawWithin(path: string, random: Random): number[] {
    const point = Array.from({ length: this.dimensions }, () => random.uniform());
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const axis = depth % this.dimensions;
      point[axis] = (point[axis]! + Number(path[depth])) / 2;
    }
    return point;
  }

  save(): Json {
    return Object.fromEntries(Array.from(this.#cells, ([path, cell]) => [path, { ...cell }]));
  }

  load(state: unknown): void {
    this.#cells = new Map(Object.entries(decodeState(stateField, state)));
  }
}
