import { tableFileField } from "../../packages/cli/dist/experiments/inline-tables.js";
import { studyField } from "../../packages/core/dist/learner/study.js";
import { experimentField } from "../../packages/evaluation/dist/comparison/experiment.js";
import * as tuning from "../../packages/evaluation/dist/tuning/experiment.js";

export const schemaUrl = (name) =>
  new URL(`../../packages/optilearn/schemas/${name}.json`, import.meta.url);

const asJson = (value) => JSON.parse(JSON.stringify(value));
const schemaOf = ({ rules }) => asJson(rules.schema);
const reference = (name) => ({ $ref: `#/$defs/${name}` });
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const withProperties = (schema, more) => ({
  ...schema,
  properties: { ...schema.properties, ...more },
});

const scheduledKinds = ["policy", "scorer", "selector"];

/** Lets a schedule stand wherever a number may. */
function schedulable(schema) {
  const { description, default: fallback, ...rest } = schema;
  if (schema.type === "number" || schema.type === "integer") {
    return { description, default: fallback, anyOf: [rest, reference("schedule")] };
  }
  const { properties, items, anyOf, additionalProperties: others } = schema;
  return {
    ...schema,
    ...(properties && { properties: mapValues(properties, schedulable) }),
    ...(items && { items: schedulable(items) }),
    ...(anyOf && { anyOf: anyOf.map(schedulable) }),
    ...(others && { additionalProperties: schedulable(others) }),
  };
}

function partSchema({ kind, id, summary, options }) {
  const own = scheduledKinds.includes(kind) ? schedulable(options) : options;
  const schema = { description: summary, ...withProperties(own, { use: { const: id } }) };
  if (kind !== "problem" || id !== "table") return schema;
  return { if: { required: ["rows"] }, then: schema, else: schemaOf(tableFileField) };
}

/** Editors offer the known ids. Any other id may be a plugin's, so its options are left free. */
function kindSchema(parts) {
  const known = parts.map(({ id, summary }) => ({ const: id, description: summary }));
  return {
    type: "object",
    required: ["use"],
    properties: { use: { anyOf: [...known, { type: "string" }] } },
    allOf: parts.map(({ kind, id }) => ({
      if: { required: ["use"], properties: { use: { const: id } } },
      then: reference(`${kind}.${id}`),
    })),
  };
}

/** Those of the definitions that a schema leads to. */
function reachable(schema, definitions, found = {}) {
  for (const [, name] of JSON.stringify(schema).matchAll(/"#\/\$defs\/([^"]+)"/g)) {
    if (name in found) continue;
    found[name] = definitions[name] ?? kindSchema([]);
    reachable(found[name], definitions, found);
  }
  return found;
}

function tuningSchema() {
  const schema = schemaOf(tuning.tuningField);
  const forms = [tuning.rangeField, tuning.choicesField, tuning.vectorField];
  schema.properties.tune.properties.parameters.additionalProperties = {
    anyOf: forms.map(schemaOf),
  };
  return schema;
}

/** The JSON Schemas of the files that users write, by name, for the parts of a registry. */
export function fileSchemas(registry) {
  const parts = registry.catalogue().sort((a, b) => a.id.localeCompare(b.id, "en"));
  const definitions = {};
  for (const part of parts) {
    const serves = ({ kind }) =>
      kind === part.kind || (part.kind === "policy" && kind === "scorer");
    definitions[part.kind] ??= kindSchema(parts.filter(serves));
    definitions[`${part.kind}.${part.id}`] = partSchema(part);
  }
  const file = (title, schema) => ({
    $schema: "http://json-schema.org/draft-07/schema#",
    title,
    ...withProperties(schema, { $schema: { type: "string" } }),
    $defs: asJson(reachable(schema, definitions)),
  });
  return {
    study: file("An Optilearn study", schemaOf(studyField)),
    experiment: file("An Optilearn experiment", schemaOf(experimentField)),
    tuning: file("An Optilearn experiment with options to tune", tuningSchema()),
  };
}
