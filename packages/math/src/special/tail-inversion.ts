/** A lower tail as a function of a variable u in which the density is log-concave. */
export interface Tail {
  /** The log of the tail's mass at u. Also sets the two fields for that u. */
  logMassAt(u: number): number;
  readonly logDensity: number;
  readonly logDensitySlope: number;
}

// The variable is a logarithm, of a square at most, so no double lies beyond this.
const REACH = 1600;

/** The u at which the tail holds exp(logMass), by Halley's method inside a shrinking bracket. */
export function invertTail(tail: Tail, logMass: number, start: number): number {
  let low = -REACH;
  let high = REACH;
  let u = Number.isNaN(start) ? 0 : Math.min(high, Math.max(low, start));
  let lastStep = Infinity;
  let stepBefore = Infinity;
  for (;;) {
    const logHere = tail.logMassAt(u);
    const miss = logHere - logMass;
    if (miss > 0) high = u;
    else low = u;
    const slope = Math.exp(tail.logDensity - logHere);
    const damping = 1 - (0.5 * miss * (tail.logDensitySlope - slope)) / slope;
    let step = -miss / slope / (damping > 0.5 && damping < 2 ? damping : 1);
    // The error after the step is of the order of the cube of these.
    if (Math.abs(miss) < 1e-5 && Math.abs(step) < 1e-5) return u + step;
    if (!(u + step > low && u + step < high && Math.abs(step) < 0.5 * stepBefore)) {
      step = 0.5 * (low + high) - u;
      if (Math.abs(step) <= Number.EPSILON * Math.max(1, Math.abs(u))) return u;
    }
    stepBefore = lastStep;
    lastStep = Math.abs(step);
    u += step;
  }
}
