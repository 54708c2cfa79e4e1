import { normalCdf } from "@optilearn/math";

/** A distribution function, taken as straight between rising knots. It runs from 0 to 1. */
export interface ValueCurve {
  readonly knots: readonly number[];
  readonly levels: readonly number[];
}

/** Knots lie about this many standard deviations apart, and reach this far to each side. */
const spacing = 0.4;
const reach = 5.2;
const knotsPerSide = Math.round(reach / spacing);

const scores = Array.from({ length: 2 * knotsPerSide + 1 }, (_, k) => (k - knotsPerSide) * spacing);
const normalLevels = scores.map((z, k) =>
  k === 0 ? 0 : k === 2 * knotsPerSide ? 1 : normalCdf(z),
);

/** Undefined where the knots cannot be told apart: no doubt, boundless doubt, or too few digits. */
function ifRising(curve: ValueCurve): ValueCurve | undefined {
  const { knots } = curve;
  for (let k = 1; k < knots.length; k++) {
    const width = knots[k]! - knots[k - 1]!;
    if (!(width > 1e-12 * Math.abs(knots[k]!) && width < Infinity)) return undefined;
  }
  return curve;
}

export function normalCurve(mean: number, variance: number): ValueCurve | undefined {
  const sd = Math.sqrt(variance);
  return ifRising({ knots: scores.map((z) => mean + sd * z), levels: normalLevels });
}

/** Shapes outside these would need too many knots, or more digits than a double has. */
const shapes = { least: 0.02, most: 1e12 };

/**
 * The curve of a beta variable's log-odds. They rank the alternatives as the probabilities do, and
 * their density is smooth and log-concave however skewed the beta is.
 */
export function logOddsCurve(alpha: number, beta: number): ValueCurve | undefined {
  if (Math.min(alpha, beta) < shapes.least || Math.max(alpha, beta) > shapes.most) return undefined;
  const mode = Math.log(alpha / beta);
  const knots: number[] = [];
  const levels: number[] = [];
  // Below the mode, the log-odds are those of the opposite outcome above its own.
  walkFromMode(beta, alpha, knots, levels);
  const below = levels.at(-1)!;
  for (let k = 0; k < knots.length; k++) {
    knots[k] = mode - knots[k]!;
    levels[k] = below - levels[k]!;
  }
  knots.reverse().push(mode);
  levels.reverse().push(below);
  const first = knots.length;
  walkFromMode(alpha, beta, knots, levels);
  const total = below + levels.at(-1)!;
  for (let k = 0; k < knots.length; k++) {
    if (k >= first) knots[k]! += mode;
    levels[k] = (levels[k]! + (k >= first ? below : 0)) / total;
  }
  return ifRising({ knots, levels });
}

/** Appends distances above the mode, and the mass up to each, with the density 1 at the mode. */
function walkFromMode(alpha: number, beta: number, distances: number[], masses: number[]): void {
  const total = alpha + beta;
  const [p, q] = [alpha / total, beta / total];
  let [distance, mass, density, logDensity, slope] = [0, 0, 1, 0, 0];
  let curvature = total * p * q;
  while (logDensity > (-reach * reach) / 2) {
    // Where the curvature dies away, steps lengthen no faster than the distance grows.
    const step = Math.min(spacing / Math.sqrt(curvature), 0.5 + distance / 4, 2 / Math.abs(slope));
    distance += step;
    const fall = Math.exp(-distance);
    const scale = p + q * fall;
    const failure = (q * fall) / scale;
    logDensity = -beta * distance - total * Math.log(scale);
    const nextDensity = Math.exp(logDensity);
    const nextSlope = total * failure - beta;
    // The trapezium rule, with its correction for the derivatives at the ends.
    const bend = (step * (density * slope - nextDensity * nextSlope)) / 12;
    mass += step * Math.max(0, (density + nextDensity) / 2 + bend);
    density = nextDensity;
    slope = nextSlope;
    curvature = (total * failure * p) / scale;
    distances.push(distance);
    masses.push(mass);
  }
}
