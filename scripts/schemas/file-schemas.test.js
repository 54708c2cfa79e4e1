import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { createRegistry } from "optilearn";
import { expect, test } from "vitest";
import { fileSchemas, schemaUrl } from "./file-schemas.js";

const read = (url) => JSON.parse(readFileSync(url, "utf8"));
const schemas = fileSchemas(createRegistry());
const ajv = new Ajv({ strictTypes: false, inlineRefs: false, code: { optimize: false } });
for (const name of Object.keys(schemas)) ajv.addSchema(read(schemaUrl(name)), name);
const faults = (name, file) => (ajv.validate(name, file) ? "" : ajv.errorsText());

test.each(Object.keys(schemas))("%s.json is up to date; `npm run schemas` rewrites it", (name) => {
  expect(read(schemaUrl(name))).toEqual(schemas[name]);
});

const examples = new URL("../../examples/", import.meta.url);
const files = ["studies/", "experiments/"].flatMap((folder) =>
  readdirSync(new URL(folder, examples))
    .filter((name) => name.endsWith(".json"))
    .map((name) => folder + name),
);

test.each(files)("examples/%s names its schema, and fits it", (path) => {
  const url = new URL(path, examples);
  const file = read(url);
  const name = file.tune ? "tuning" : file.problems ? "experiment" : "study";
  expect(new URL(file.$schema, url).href).toBe(schemaUrl(name).href);
  expect(faults(name, file)).toBe("");
});

const study = read(new URL("web/study.json", examples));
const experiment = { problems: [{ use: "arms" }], policies: [{ use: "random" }], budget: 5 };
const bases = { study, experiment, tuning: experiment };
const ramp = { use: "ramp", from: 1, to: 0, steps: 9 };
const exploring = (epsilon) => ({ policy: { use: "epsilon-greedy", epsilon } });

test.each([
  ["study", {}],
  ["study", exploring(ramp)],
  ["study", { policy: { use: "from-a-plugin", anything: 1 } }],
  ["study", { alternatives: { use: "box", parameters: { x: { min: 0, max: 1 } } } }],
  ["experiment", { problems: [{ use: "table", file: "a.csv", outcome: "yield" }] }],
  ["experiment", { problems: [{ use: "table", rows: [{ id: "a", outcomes: [1] }] }] }],
  ["tuning", { tune: { parameters: { "policy.theta": [1, 2] } } }],
])("a %s file may have %j", (name, change) => {
  expect(faults(name, { ...bases[name], ...change })).toBe("");
});

test.each([
  ["study", { alternatives: undefined }, "required property 'alternatives'"],
  ["study", { budgte: 3 }, "additional properties"],
  ["study", { belief: { use: "normal", sdd: 1 } }, "belief must NOT have additional"],
  ["study", { belief: { use: "beta-bernoulli", alpha: ramp } }, "belief/alpha"],
  ["study", exploring(2), "epsilon must be <= 1"],
  ["study", exploring({ ...ramp, steps: "nine" }), "epsilon/steps"],
  ["experiment", { policies: [] }, "policies must NOT have fewer"],
  ["experiment", { problems: [{ use: "table", file: "a.csv" }] }, "property 'outcome'"],
  ["tuning", { tune: { parameters: { "policy.theta": { min: 0 } } } }, "property 'max'"],
])("a %s file may not have %j", (name, change, fault) => {
  expect(faults(name, { ...bases[name], ...change })).toContain(fault);
});
