import { cubicAt } from "./cubic.js";

/** Nodes along one axis. It exceeds what any range needs, and keeps keys to small integers. */
const side = 2048;

/**
 * A smooth function of one or two positive numbers, interpolated between nodes that are evenly
 * spaced in their logarithms. Nodes are computed when first needed, but they lie at fixed places,
 * so a value never depends on what was asked before. Outside its range the function is level.
 */
export class LogGrid {
  readonly #nodes = new Map<number, number>();
  readonly #cells = new Map<number, Float64Array>();
  readonly #rows = new Float64Array(4);

  constructor(
    private readonly compute: (x: number, y: number) => number,
    private readonly spacing: number,
    private readonly least: number,
    private readonly most: number,
  ) {}

  /** The value at (x, 1). */
  along(x: number): number {
    const u = this.#position(x);
    const i = Math.floor(u);
    for (let k = 0; k < 4; k++) this.#rows[k] = this.#node(i - 1 + k, side / 2);
    return cubicAt(this.#rows, 0, u - i);
  }

  at(x: number, y: number): number {
    const u = this.#position(x);
    const v = this.#position(y);
    const i = Math.floor(u);
    const j = Math.floor(v);
    const cell = this.#cells.get(i * side + j) ?? this.#fill(i, j);
    for (let k = 0; k < 4; k++) this.#rows[k] = cubicAt(cell, 4 * k, v - j);
    return cubicAt(this.#rows, 0, u - i);
  }

  #position(x: number): number {
    return Math.log(Math.max(this.least, Math.min(this.most, x))) / this.spacing + side / 2;
  }

  #fill(i: number, j: number): Float64Array {
    const cell = new Float64Array(16).map((_, k) => this.#node(i - 1 + (k >> 2), j - 1 + (k & 3)));
    this.#cells.set(i * side + j, cell);
    return cell;
  }

  #node(i: number, j: number): number {
    let value = this.#nodes.get(i * side + j);
    if (value === undefined) {
      const { spacing } = this;
      value = this.compute(Math.exp((i - side / 2) * spacing), Math.exp((j - side / 2) * spacing));
      this.#nodes.set(i * side + j, value);
    }
    return value;
  }
}
