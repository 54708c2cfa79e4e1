/** The part of JSON Schema that options are described in. */
interface Schema {
  readonly type?: string | readonly string[];
  readonly $ref?: string;
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly not?: Schema;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
}

/** A bound this large only keeps arithmetic finite, and tells a reader nothing. */
const overflowGuard = 1e100;

function range(schema: Schema): string {
  const bounds = [
    [">", schema.exclusiveMinimum],
    ["≥", schema.minimum],
    ["<", schema.exclusiveMaximum],
    ["≤", schema.maximum],
  ] as const;
  return bounds
    .filter(([, bound]) => bound !== undefined && Math.abs(bound) < overflowGuard)
    .map(([relation, bound]) => ` ${relation} ${bound}`)
    .join(" and");
}

function allowedValues(schema: Schema): string {
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.$ref) return `a ${schema.$ref.split("/").at(-1)}`;
  if (schema.not) return "not in JSON";
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  const forms = schema.anyOf ?? schema.oneOf;
  if (forms) return forms.map(allowedValues).join(" | ");
  if (schema.items) return `[${allowedValues(schema.items)}, …]`;
  if (schema.properties) return `{ ${Object.keys(schema.properties).join(", ")} }`;
  return [schema.title ?? schema.type ?? "any"].flat().join(" | ") + range(schema);
}

/** Each option's name, and what it takes, its default and its meaning. */
export function optionTexts({ properties = {}, required = [] }: Schema): [string, string][] {
  return Object.entries(properties).map(([name, option]) => {
    const fallback =
      option.default === undefined ? "optional" : `default ${JSON.stringify(option.default)}`;
    const facts = `${allowedValues(option)}; ${required.includes(name) ? "required" : fallback}`;
    return [name, option.description ? `${facts}. ${option.description}` : facts];
  });
}
