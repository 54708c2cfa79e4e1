import type { Site } from "./evidence.js";
import type { Replication } from "./likelihood.js";
import type { Settings } from "./options.js";
import type { Warp } from "./warp.js";

// Variances are squares of the scale, and must not underflow.
const LEAST_SCALE = 1e-140;

/** Takes outcomes to the units of the kernel: through the warp, if any, and then standardised. */
export class OutcomeScale {
  readonly centre: number;
  readonly scale: number;
  /** False if the outcomes are all alike, and so say nothing of how the values vary. */
  readonly isVaried: boolean;
  /** In standardised units. */
  readonly replicates: Replication;

  constructor(
    settings: Settings,
    private readonly sites: readonly Site[],
    readonly warp: Warp | undefined,
  ) {
    const size = Math.max(1, sites.length);
    const latent = sites.map(({ mean }) => warp?.apply(mean) ?? mean);
    const first = latent[0] ?? 0;
    const centre = settings.mean ?? first + sumOf(latent, (mean) => mean - first) / size;
    const tame = this.#tame(sites);
    const scatter = sumOf(tame, (site) => site.scatter * (warp?.slopeAt(site.mean) ?? 1) ** 2);
    const freedom = sumOf(tame, ({ count }) => count - 1);
    // Means that agree by chance are still known only to within their standard errors.
    const error = freedom > 0 ? (scatter / freedom) * sumOf(sites, ({ count }) => 1 / count) : 0;
    const squares = sumOf(latent, (mean) => (mean - centre) ** 2);
    const spread = Math.sqrt(Math.max(squares, error) / size);
    const guess = settings.sd ?? (Math.max(Math.abs(centre), settings.noiseSd ?? 0) || 1);
    this.centre = centre;
    this.scale = Math.max(spread || guess, LEAST_SCALE);
    this.isVaried = spread > 0;
    this.replicates = { scatter: scatter / this.scale ** 2, freedom };
  }

  standardise(outcome: number): number {
    return ((this.warp?.apply(outcome) ?? outcome) - this.centre) / this.scale;
  }

  /**
   * The log Jacobian of standardising the means of `fitted` and the replicates of all sites, up to
   * a constant. It makes likelihoods under different warps comparable.
   */
  logJacobian(fitted: readonly Site[]): number {
    const { warp, scale } = this;
    if (!warp) return 0;
    const logSlope = ({ mean }: Site): number =>
      Math.log((warp.slopeAt(mean) * warp.width) / scale);
    const repeated = this.#tame(this.sites).filter(({ count }) => count > 1);
    return (
      sumOf(this.#tame(fitted), logSlope) +
      sumOf(repeated, (site) => (site.count - 1) * logSlope(site))
    );
  }

  #tame(sites: readonly Site[]): readonly Site[] {
    return sites.filter(({ mean }) => !this.warp?.isWild(mean));
  }
}

function sumOf<Item>(items: readonly Item[], term: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + term(item), 0);
}
