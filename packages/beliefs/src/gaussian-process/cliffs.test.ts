import { expect, it } from "vitest";
import { Cliffs, type Landmark } from "./cliffs.js";

const at = (kind: Landmark["kind"], x: number, y: number, outcome = 0): Landmark => ({
  kind,
  point: Float64Array.of(x, y),
  outcome,
});
const tame = [at("tame", 0, 0), at("tame", 0, 8), at("tame", 4, 4), at("tame", 4, 8)];

function riskAmong(landmarks: Landmark[], isCategory = [0, 0]) {
  const cliffs = new Cliffs(landmarks, Uint8Array.from(isCategory));
  return (x: number, y: number) => cliffs.riskAt(Float64Array.of(x, y));
}

it("spreads a cliff along a limit on one feature, with even odds halfway to it", () => {
  const risk = riskAmong([...tame, at("wild", 6, 0, 50), at("wild", 7, 1, 70)]);
  expect(risk(6.1, 8)).toEqual({ chance: 1, level: 50 });
  expect(risk(5, 3)?.chance).toBeCloseTo(0.5, 12);
  expect(risk(4, 0)).toBeUndefined();
});

it("spreads it over a category that has only wild outcomes", () => {
  const risk = riskAmong([...tame, at("wild", 2, 0, 50), at("wild", 2, 8, 50)], [1, 0]);
  expect(risk(2, 4)).toEqual({ chance: 1, level: 50 });
  expect(risk(0, 4)).toBeUndefined();
});

it("fills a hole that no one feature marks out", () => {
  const risk = riskAmong([...tame, at("wild", 1.5, 2, 50), at("wild", 2, 2, 50)]);
  expect(risk(1.75, 2)).toEqual({ chance: 1, level: 50 });
  expect(risk(0, 7.5)).toBeUndefined();
});

it("keeps scattered wild outcomes and a windfall to their own points", () => {
  const extremes = [at("wild", 0, 1, 50), at("wild", 4, 7, 70), at("windfall", 2, 2, -90)];
  const risk = riskAmong([...tame, ...extremes]);
  for (const { point, outcome } of extremes) {
    expect(risk(point[0]!, point[1]!)).toEqual({ chance: 1, level: outcome });
    expect(risk(point[0]! + 0.01, point[1]!)).toBeUndefined();
  }
});
