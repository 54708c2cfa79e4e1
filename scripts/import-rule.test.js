import { Linter } from "eslint";
import { expect, test } from "vitest";
import { importRule } from "./import-rule.js";

const complaints = (file, module) =>
  new Linter()
    .verify(`import "${module}";`, importRule, `packages/${file}`)
    .filter((m) => m.ruleId);

test.each([
  ["dla/src/a.ts", "@optilearn/beliefs"],
  ["dla/src/a.ts", "../../beliefs/src/index.js"],
  ["cfa/src/a.ts", "optilearn"],
  ["math/src/a.ts", "@optilearn/core"],
  ["core/src/a.ts", "@optilearn/math/dist/index.js"],
  ["optilearn/src/a.ts", "node:fs"],
  ["optilearn/src/a.ts", "@optilearn/tables"],
  ["tables/src/a.ts", "@optilearn/reports"],
  ["reports/src/a.ts", "../../cli/src/program.js"],
  ["reports/src/a.ts", "@optilearn/tables/internal"],
])("%s may not import %s", (file, module) => {
  expect(complaints(file, module)).toHaveLength(1);
});

test.each([
  ["dla/src/a.ts", "@optilearn/core"],
  ["dla/src/a.test.ts", "@optilearn/beliefs"],
  ["optilearn/src/a.ts", "@optilearn/beliefs"],
  ["tables/src/a.ts", "optilearn"],
  ["reports/src/a.ts", "@optilearn/tables"],
])("%s may import %s", (file, module) => {
  expect(complaints(file, module)).toEqual([]);
});
