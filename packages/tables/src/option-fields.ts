import { field } from "@optilearn/core";

const text = field.string().optional();
const columns = field.list(field.string()).optional();

export const formatShape = {
  encoding: text,
  delimiter: text,
  decimal: field.oneOf("point", "comma").optional(),
  headerLine: field.integer({ min: 1 }).optional(),
  sheet: text,
};

/** The keys that say how to read a table of candidates. */
export const readingShape = {
  id: text,
  ignore: columns,
  categorical: columns,
  goal: field.oneOf("maximize", "minimize").optional(),
  ...formatShape,
};

export const tableShape = {
  ...readingShape,
  belief: field.part("belief").optional(),
  policy: field.part("policy").optional(),
  seed: field.integer({ min: 0 }).optional(),
  // The registry checks each.
  plugins: field.list(field.unknown()).optional(),
  details: field.boolean().optional(),
};
