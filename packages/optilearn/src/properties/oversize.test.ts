import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const expected = {
  alternatives: /^limit-exceeded: .*limit of 10000000\b/,
  dense: /^limit-exceeded: .*limit of (10000|2000)\b/,
  states: /^limit-exceeded: .*states/,
  coordinates: /^limit-exceeded: .*limit of 50000000 coordinates/,
  levels: /^invalid-option: policy .*at most 64 levels/,
  snapshot: /^invalid-snapshot: /,
};

test("every limit is refused before the memory is taken", () => {
  const script = fileURLToPath(new URL("oversize.fixture.js", import.meta.url));
  const output = execFileSync(process.execPath, ["--max-old-space-size=64", script]);
  const { answers, peakMegabytes } = JSON.parse(output);
  for (const [name, answer] of Object.entries(answers)) {
    expect.soft(answer, name).toMatch(expected[name.split(":")[0]]);
  }
  // Typed arrays lie outside the heap that the flag caps.
  expect(peakMegabytes).toBeLessThan(200);
});
