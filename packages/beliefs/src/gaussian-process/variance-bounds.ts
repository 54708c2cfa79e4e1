import type { Kriging } from "./kriging.js";

const CELLS = 96;
const SITES_PER_CELL = 256;
/** Contenders are ranked by their means, plus or minus this many bounding sds. */
const OPTIMISM = 2;

/**
 * An upper bound on each point's posterior variance: its variance given only the sites around it,
 * since further outcomes never raise a variance. Points share the neighbours of their nearest
 * anchor, so a bound costs the same however many sites there are.
 */
export function boundVariances(kriging: Kriging, points: Float64Array): Float64Array {
  const { kernel, size, points: sites } = kriging;
  const bounds = new Float64Array(points.length / kernel.width);
  const everySite = Array.from({ length: size }, (_, site) => site);
  const priors = everySite.map((site) => kernel.between(sites, site, sites, site));
  // The prior variance of the difference from a site, less the point's own.
  const distance = (from: Float64Array, at: number, site: number): number =>
    priors[site]! - 2 * kernel.between(from, at, sites, site);

  const cells = Array.from({ length: Math.min(CELLS, size) }, (_, cell) => ({
    anchor: Math.floor(cell * Math.max(1, size / CELLS)),
    members: [] as number[],
  }));
  for (let i = 0; i < bounds.length; i++) {
    let [nearest, least] = [cells[0]!, Infinity];
    for (const cell of cells) {
      const gap = distance(points, i, cell.anchor);
      if (gap < least) [nearest, least] = [cell, gap];
    }
    nearest.members.push(i);
  }

  for (const { anchor, members } of cells) {
    if (members.length === 0) continue;
    const gaps = everySite.map((site) => distance(sites, anchor, site));
    const neighbours = everySite.slice().sort((a, b) => gaps[a]! - gaps[b]!);
    const local = kriging.givenOnly(neighbours.slice(0, SITES_PER_CELL));
    local.projectEach(points, members, (i, projection) => {
      bounds[i] = local.variance(points, i, projection);
    });
  }
  return bounds;
}

/** The `count` points most worth an exact variance. A belief has no goal, so half are the lowest. */
export function contendersOf(means: Float64Array, bounds: Float64Array, count: number): number[] {
  const leading = (sign: number): Int32Array => {
    const hopes = means.map((mean, i) => sign * mean + OPTIMISM * Math.sqrt(bounds[i]!));
    const order = Int32Array.from(means.keys()).sort((a, b) => hopes[b]! - hopes[a]! || a - b);
    return order.subarray(0, Math.ceil(count / 2));
  };
  return [...new Set([...leading(1), ...leading(-1)])];
}
