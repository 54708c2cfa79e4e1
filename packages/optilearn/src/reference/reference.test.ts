import { readdirSync, readFileSync } from "node:fs";
import { createLearner } from "optilearn";
import { describe, expect, test } from "vitest";

// Published tables, and values computed outside this project, each with its own tolerance.
const here = new URL(".", import.meta.url);

describe.each(readdirSync(here).filter((name) => name.endsWith(".json")))("%s", (file) => {
  const cases = JSON.parse(readFileSync(new URL(file, here), "utf8"));
  test.each(cases)("$name", ({ study, expect: expected, tolerance }) => {
    const rows = createLearner(study).explain();
    for (const [key, values] of Object.entries(expected)) {
      for (const [i, value] of values.entries()) {
        const allowed = tolerance.absolute + tolerance.relative * Math.abs(value);
        expect(Math.abs(rows[i][key] - value), `${key}[${i}]`).toBeLessThanOrEqual(allowed);
      }
    }
  });
});
