import { expect, test } from "vitest";
import { redirectImports } from "./gather.js";

const pathTo = (name) => (name === "ours" ? "../ours.js" : null);

test.each([
  'import { a } from "ours"; export * from "ours"; import b from "theirs";',
  'const a = await import("ours");',
  'export declare const a: import("ours").A;',
])("redirects %s", (code) => {
  expect(redirectImports(code, pathTo)).toBe(code.replaceAll('"ours"', '"../ours.js"'));
});

test("leaves alone the text of a template", () => {
  const code = 'const a = `${1}\nimport { a } from "ours";`; resolve("ours");';
  expect(redirectImports(code, pathTo)).toBe(code);
});
