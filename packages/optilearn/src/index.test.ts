import * as optilearn from "optilearn";
import { expect, test } from "vitest";

const camelCase = (id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const suffixes = { problem: "Problem", metric: "Metric" };

test("every built-in part is exported under its id in camel case", () => {
  for (const { part } of optilearn.createRegistry().registrations()) {
    const isAutoBelief = part.kind === "belief" && part.id === "auto";
    const name = isAutoBelief ? "autoBelief" : camelCase(part.id) + (suffixes[part.kind] ?? "");
    expect(optilearn[name], name).toBe(part);
  }
});
