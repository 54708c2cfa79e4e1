// The Mills ratio M(x) = Φ(−x)/φ(x) and its slope, for x ≥ 0, to about 1e-15 relative.
// Below TABLE_END they come from the Taylor series at the nearest node, and above it from the
// asymptotic series. M′ = xM − 1 gives the coefficients: (k + 1)·c[k+1] = x·c[k] + c[k−1].

const TABLE_END = 16;
const NODES_PER_UNIT = 8;
const TERMS = 12;

const ratioSeries = new Float64Array((TABLE_END * NODES_PER_UNIT + 1) * TERMS);
const gainSeries = new Float64Array(ratioSeries.length);
for (let node = 0; node <= TABLE_END * NODES_PER_UNIT; node++) {
  const x = node / NODES_PER_UNIT;
  const series = x < 1 ? seriesUpwards(x) : seriesDownwards(x);
  for (let k = 0; k < TERMS; k++) {
    ratioSeries[node * TERMS + k] = series[k]!;
    gainSeries[node * TERMS + k] = -(k + 1) * series[k + 1]!;
  }
}

/** Φ(−x)/φ(x). */
export function millsRatio(x: number): number {
  return x < TABLE_END ? evaluate(ratioSeries, x) : (1 - asymptoticGainRatio(x)) / x;
}

/** f(−x)/φ(x) = 1 − x·M(x), without the cancellation of that formula. */
export function gainRatio(x: number): number {
  return x < TABLE_END ? evaluate(gainSeries, x) : asymptoticGainRatio(x);
}

function evaluate(table: Float64Array, x: number): number {
  const node = (x * NODES_PER_UNIT + 0.5) | 0;
  const offset = x - node / NODES_PER_UNIT;
  const square = offset * offset;
  // Even and odd terms go in two chains that the processor runs side by side.
  let even = 0;
  let odd = 0;
  for (let k = (node + 1) * TERMS - 2; k >= node * TERMS; k -= 2) {
    even = even * square + table[k]!;
    odd = odd * square + table[k + 1]!;
  }
  return even + offset * odd;
}

function asymptoticGainRatio(x: number): number {
  const u = 1 / (x * x);
  let sum = 1;
  for (let k = x < 100 ? 23 : 9; k >= 3; k -= 2) sum = 1 - k * u * sum;
  return u * sum;
}

function seriesUpwards(x: number): number[] {
  let ratio = Math.sqrt(Math.PI / 2) * Math.exp(0.5 * x * x);
  for (let k = 3, term = x; term > 1e-18; term *= (x * x) / k, k += 2) ratio -= term;
  const series = [ratio, x * ratio - 1];
  for (let k = 1; k < TERMS; k++) series.push((x * series[k]! + series[k - 1]!) / (k + 1));
  return series;
}

/** Away from 0 the recurrence is stable only downwards, as Laplace's continued fraction. */
function seriesDownwards(x: number): number[] {
  const series = new Array<number>(TERMS + 1).fill(0);
  let quotient = 0;
  for (let k = Math.ceil((5 + 20 / x) ** 2); k >= 0; k--) {
    quotient = 1 / (x + (k + 1) * quotient);
    if (k <= TERMS) series[k] = quotient;
  }
  for (let k = 1; k <= TERMS; k++) series[k]! *= -series[k - 1]!;
  return series;
}
