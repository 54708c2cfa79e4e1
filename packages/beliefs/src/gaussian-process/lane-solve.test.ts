import { solveLower } from "@optilearn/math";
import { expect, it } from "vitest";
import { LANES, solveLanes } from "./lane-solve.js";
import { cloud, largestGap } from "./process.fixture.js";

it.each([1, 2, 7, 12])("agrees with the plain solve at size %i", (n) => {
  const factor = Float64Array.from(cloud(n, n).flat(), (x, at) => (at % (n + 1) ? x : x + 2));
  const rows = cloud(n, LANES, 2);
  const lanes = Float64Array.from(rows.flat());
  solveLanes(factor, n, lanes);
  for (let lane = 0; lane < LANES; lane++) {
    const plain = Float64Array.from(rows, (row) => row[lane]!);
    solveLower(factor, n, plain);
    const solved = lanes.filter((_, at) => at % LANES === lane);
    expect(largestGap(solved, plain)).toBeLessThan(1e-14);
  }
});
