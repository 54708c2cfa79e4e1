import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import { expect, onTestFinished, test } from "vitest";
import { importCycleRule } from "./import-cycles.js";

/** Lints a.ts, which imports b.ts, which imports c.ts. */
function complaints(last) {
  const cwd = mkdtempSync(join(tmpdir(), "optilearn-cycles-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "src"));
  const files = { a: 'import "./b.js";', b: 'import "./c.js";', c: last };
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(cwd, `src/${name}.ts`), text);
  return new Linter({ cwd }).verify(files.a, [importCycleRule], join(cwd, "src/a.ts"));
}

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'export * from "./a.js";',
  'await import("./a.js");',
])("a circle closed by %s is refused", (last) => {
  expect(complaints(last)).toMatchObject([
    { message: expect.stringContaining("b.ts → c.ts → a.ts") },
  ]);
});

test("a chain is allowed", () => {
  expect(complaints('import "node:fs";')).toEqual([]);
});
