import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import { expectRelative } from "./closeness.fixture.js";
import {
  logNormalCdf,
  logNormalGain,
  normalCdf,
  normalGain,
  normalPdf,
  normalQuantile,
} from "./normal.js";

const Big = Decimal.clone({ precision: 60 });
const rootTwoPi = Big.acos(-1).times(2).sqrt();

function exact(z: number): { pdf: Decimal; cdf: Decimal; logCdf: Decimal; gain: Decimal } {
  const x = new Big(Math.abs(z).toPrecision(50));
  const pdf = x.pow(2).div(-2).exp().div(rootTwoPi);
  let tail = new Big(0.5);
  if (x.lt(6)) {
    for (let k = 3, term = x.times(pdf); term.gt(1e-50); k += 2) {
      tail = tail.minus(term);
      term = term.times(x).times(x).div(k);
    }
  } else {
    let fraction = x;
    for (let k = 60; k > 0; k--) fraction = x.plus(new Big(k).div(fraction));
    tail = pdf.div(fraction);
  }
  const cdf = z < 0 ? tail : tail.neg().plus(1);
  const logCdf = z > 10 ? tail.neg() : cdf.ln();
  return { pdf, cdf, logCdf, gain: pdf.plus(cdf.times(z < 0 ? x.neg() : x)) };
}

const points = [
  ...Array.from({ length: 150 }, (_, k) => -17 + k * 0.1873),
  ...Array.from({ length: 40 }, (_, k) => -16 * 1.327 ** k),
  ...[-1e6, -100, -99.99, -15.9999, -1, -0.9376, -0.0625, 0, 1e-9, 20, 37],
  ...[0.8974, 0.8975, 0.899, 0.89947156, 0.9, 0.9014, 0.9015],
];

test("agrees with 60-digit arithmetic to 1e-12 relative", () => {
  for (const z of points) {
    const { pdf, cdf, logCdf, gain } = exact(z);
    expectRelative(logNormalCdf(z), logCdf.toNumber(), 1e-12);
    expectRelative(logNormalGain(z), gain.ln().toNumber(), 1e-12);
    if (z < -37) continue;
    expectRelative(normalPdf(z), pdf.toNumber(), 1e-12);
    expectRelative(normalCdf(z), cdf.toNumber(), 1e-12);
    expectRelative(normalGain(z), gain.toNumber(), 1e-12);
  }
});

test("takes the right limits", () => {
  const functions = [normalCdf, logNormalCdf, normalGain, logNormalGain];
  expect(functions.map((f) => f(-Infinity))).toEqual([0, -Infinity, 0, -Infinity]);
  expect(functions.map((f) => f(Infinity) + 0)).toEqual([1, 0, Infinity, Infinity]);
  expect(functions.map((f) => f(NaN))).toEqual([NaN, NaN, NaN, NaN]);
  expectRelative(logNormalGain(-1e150), -5e299, 1e-15);
  expectRelative(logNormalGain(1e300), Math.log(1e300), 1e-15);
});

test("the quantile inverts the distribution function", () => {
  for (const z of [-37, -20, -8, -3, -1, -0.1, -0.0026, -0.0024, 0.3, 2]) {
    expectRelative(normalQuantile(exact(z).cdf.toNumber()), z, 1e-12);
  }
  expect([0, 0.5, 1].map(normalQuantile)).toEqual([-Infinity, 0, Infinity]);
  expect(() => normalQuantile(1.1)).toThrow("between 0 and 1");
});
