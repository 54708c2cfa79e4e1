import { test } from "vitest";
import { normalCdf } from "../special/normal.js";
import { expectDistribution } from "./fit.fixture.js";
import { createRandom } from "./stream.js";
import { drawNormal } from "./ziggurat.js";

test("is normal in the top layer, the body and the tails", () => {
  const random = createRandom(1);
  const points = [-4.2, -3.7, -3, -2, -1, -0.2, 0, 0.1, 0.7, 2.5, 3.6, 4];
  expectDistribution(() => drawNormal(random), normalCdf, points, 2_000_000);
});
