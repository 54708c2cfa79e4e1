/** An outcome at a point of the axes. */
export interface Landmark {
  readonly point: Float64Array;
  readonly outcome: number;
  /** A windfall is far better than all else, and a wild outcome far worse. */
  readonly kind: "tame" | "wild" | "windfall";
}

/** The chance that a value is wild, and what it then is. */
export interface Risk {
  readonly chance: number;
  readonly level: number;
}

/** The edge of a cliff is taken to lie at least this share of the way from either side. */
const CLEARANCE = 0.2;
/** Wild outcomes form regions if over this share of them have a wild nearest neighbour. */
const LEAST_CLUSTERED = 1 / 3;

/**
 * Where wild outcomes are to be expected, by nearest neighbours. If they form regions, the chance
 * falls from 1 to 0 on the way from the nearest wild outcome to the nearest tame one. If they are
 * scattered, each speaks only for its own point, as a windfall always does. Where single features
 * divide the wild from the tame, as a limit on a setting does, the others are ignored.
 */
export class Cliffs {
  readonly #wild: readonly Landmark[];
  readonly #tame: readonly Landmark[];
  readonly #extremes: readonly Landmark[];
  readonly #areRegions: boolean;
  /** Those that distances are measured along. */
  readonly #columns: readonly number[];

  constructor(
    landmarks: readonly Landmark[],
    private readonly isCategory: Uint8Array,
  ) {
    this.#wild = landmarks.filter(({ kind }) => kind === "wild");
    this.#tame = landmarks.filter(({ kind }) => kind !== "wild");
    this.#extremes = landmarks.filter(({ kind }) => kind !== "tame");
    const columns = [...isCategory.keys()];
    const dividing = this.#wild.length > 1 ? columns.filter((d) => this.#divides(d)) : [];
    this.#columns = dividing.length > 0 ? dividing : columns;
    const clustered = this.#wild.filter((own) => {
      const others = this.#wild.filter((other) => other !== own);
      return this.#nearest(others, own.point).gap <= this.#nearest(this.#tame, own.point).gap;
    });
    this.#areRegions = clustered.length > LEAST_CLUSTERED * this.#wild.length;
  }

  riskAt(point: Float64Array): Risk | undefined {
    const own = this.#extremes.find((one) => one.point.every((x, d) => x === point[d]));
    if (own) return { chance: 1, level: own.outcome };
    if (!this.#areRegions) return undefined;
    const { gap, outcome: level } = this.#nearest(this.#wild, point);
    const tameGap = this.#nearest(this.#tame, point).gap;
    const way = gap === tameGap ? 0.5 : tameGap / (gap + tameGap);
    const x = Math.min((way - CLEARANCE) / (1 - 2 * CLEARANCE), 1);
    return x > 0 ? { chance: x * x * (3 - 2 * x), level } : undefined;
  }

  /** Whether every wild outcome lies outside the tame ones in this column alone. */
  #divides(column: number): boolean {
    const values = this.#tame.map(({ point }) => point[column]!);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return this.#wild.every(({ point }) => {
      const x = point[column]!;
      return this.isCategory[column] ? !values.includes(x) : x < low || x > high;
    });
  }

  #nearest(among: readonly Landmark[], to: Float64Array): { gap: number; outcome: number } {
    let [least, nearest] = [Infinity, NaN];
    for (const { point, outcome } of among) {
      let squares = 0;
      for (const d of this.#columns) {
        const difference = point[d]! - to[d]!;
        squares += this.isCategory[d] ? Number(difference !== 0) : difference * difference;
      }
      if (squares < least) [least, nearest] = [squares, outcome];
    }
    return { gap: Math.sqrt(least), outcome: nearest };
  }
}
