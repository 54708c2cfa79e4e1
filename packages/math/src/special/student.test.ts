import { expect, test } from "vitest";
import { expectRelative, integrate } from "./closeness.fixture.js";
import { logNormalCdf } from "./normal.js";
import { logStudentCdf, logStudentPdf, studentCdf, studentQuantile } from "./student.js";

test("is the Cauchy at one degree of freedom", () => {
  for (const t of [-1e200, -1e5, -2, -1e-9, 0, 0.3, 50])
    expectRelative(studentCdf(t, 1), Math.atan2(1, -t) / Math.PI, 1e-12);
  expectRelative(logStudentPdf(1e200, 1), -Math.log(Math.PI) - 400 * Math.LN10, 1e-14);
});

test("tends to the normal", () => {
  for (const t of [-30, -2, -0.1, 1, 5]) {
    for (const degrees of [1e16, Infinity])
      expectRelative(logStudentCdf(t, degrees), logNormalCdf(t), 1e-11);
  }
});

test.each([1e-3, 0.7, 2, 9, 400, 1e7, 1e12])("holds together at %d degrees", (degrees) => {
  const density = (t: number): number => Math.exp(logStudentPdf(t, degrees));
  for (const t of [-3, -0.2, 1.5])
    expectRelative(studentCdf(t, degrees), 0.5 + integrate(density, 0, t), 1e-10);
  for (const t of [-25, -3, -0.2, -1e-3, 2])
    expectRelative(studentQuantile(studentCdf(t, degrees), degrees), t, 1e-9);
});

test("gives the quantiles of the tables, and the ends", () => {
  expect(studentQuantile(0.975, 10)).toBeCloseTo(2.228139, 6);
  expect([0, 0.5, 1].map((p) => studentQuantile(p, 3))).toEqual([-Infinity, 0, Infinity]);
  expect([-Infinity, Infinity].map((t) => studentCdf(t, 3))).toEqual([0, 1]);
});
