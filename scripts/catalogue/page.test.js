import { readFileSync } from "node:fs";
import { createRegistry, defineScorer, field } from "optilearn";
import { expect, test } from "vitest";
import { cataloguePage, pageUrl } from "./page.js";

test("docs/catalogue.md is up to date; `npm run catalogue` rewrites it", () => {
  const page = readFileSync(pageUrl, "utf8").replaceAll("\r\n", "\n");
  expect(page).toBe(cataloguePage(createRegistry()));
});

test("a new part gets a row", () => {
  const options = { width: field.number().default(2), depth: field.number() };
  const part = defineScorer({
    id: "new",
    summary: "|x|.",
    policyClass: "CFA",
    options,
    create() {},
  });
  const registry = createRegistry({ plugins: [{ name: "mine", apiVersion: 1, parts: [part] }] });
  expect(cataloguePage(registry)).toContain(
    "| `new` | CFA | \\|x\\|. | `width=2`, **`depth`** |  | every belief |",
  );
});
