import { writeFileSync } from "node:fs";
import { createRegistry } from "../../packages/optilearn/dist/index.js";
import { fileSchemas, schemaUrl } from "./file-schemas.js";

for (const [name, schema] of Object.entries(fileSchemas(createRegistry()))) {
  writeFileSync(schemaUrl(name), `${JSON.stringify(schema, null, 2)}\n`);
}
