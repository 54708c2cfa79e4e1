import { expect, test } from "vitest";
import { createRandom, drawNormal, logNormalGain, logSumExp, normalPdf } from "../index.js";
import { expectRelative, integrate } from "../special/closeness.fixture.js";
import { Envelope } from "./envelope.js";

/** Walks the envelope from the left, trying every line at every corner. */
function bruteForce(a: number[], b: number[], lines: number[]): number {
  let current = lines.toSorted((i, j) => b[i]! - b[j]! || a[j]! - a[i]!)[0]!;
  const terms = [];
  for (;;) {
    const corner = (i: number): number => (a[current]! - a[i]!) / (b[i]! - b[current]!);
    const [next] = lines.filter((i) => b[i]! > b[current]!).sort((i, j) => corner(i) - corner(j));
    if (next === undefined) return logSumExp(terms);
    terms.push(Math.log(b[next]! - b[current]!) + logNormalGain(-Math.abs(corner(next))));
    current = next;
  }
}

test("matches quadrature", () => {
  const a = [1, 0.2, 0.9, -1, 0.5];
  const b = [0.1, -1, 0.4, 2, 0.3];
  const gain = (z: number): number =>
    (Math.max(...a.map((m, i) => m + 1.5 * b[i]! * z)) - 1) * normalPdf(z);
  expectRelative(
    Math.exp(new Envelope(a, [...a.keys()]).logGain(b, 1.5)),
    integrate(gain, -10, 10, 200_000),
    1e-8,
  );
});

test("matches brute force with ties, duplicates, subsets and underflow", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 600; trial++) {
    const draw = trial % 2 ? () => random.integer(4) - 2 : () => drawNormal(random);
    const a = Array.from({ length: 1 + random.integer(30) }, draw);
    const lines = [...a.keys()].filter((i) => i === 0 || random.uniform() < 0.7);
    const envelope = new Envelope(a, lines);
    for (const scale of [2 ** -20, 2 ** -5, 1, 64]) {
      const b = a.map(draw);
      const expected = bruteForce(
        a,
        b.map((slope) => slope * scale),
        lines,
      );
      const actual = envelope.logGain(b, scale);
      if (expected === -Infinity) expect(actual).toBe(expected);
      else expect(Math.abs(actual - expected)).toBeLessThan(1e-12 * (1 + Math.abs(expected)));
    }
  }
});

test("keeps a far corner that outweighs a near one, and every corner of a parabola", () => {
  expectRelative(
    new Envelope([0, 0, -20], [0, 1, 2]).logGain([0, 1e-200, 1], 1),
    logNormalGain(-20),
    1e-13,
  );
  const b = Array.from({ length: 200 }, (_, i) => (i - 100) / 8);
  const a = b.map((slope) => -slope * slope);
  expectRelative(
    new Envelope(a, [...a.keys()]).logGain(b, 1),
    bruteForce(a, b, [...a.keys()]),
    1e-13,
  );
});

test("finds no gain where nothing can overtake", () => {
  expect(new Envelope([1, 1], [0, 1]).logGain([1, 2], 0)).toBe(-Infinity);
  expect(new Envelope([1, 2], [0, 1]).logGain([3, 3], 1)).toBe(-Infinity);
  expect(new Envelope([1, 2], []).logGain([1, 3], 1)).toBe(-Infinity);
});
