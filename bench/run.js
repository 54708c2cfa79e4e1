import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const suffix = ".bench.js";
const known = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(suffix))
  .map((file) => file.slice(0, -suffix.length));
const { values, positionals: asked } = parseArgs({
  options: { data: { type: "string" } },
  allowPositionals: true,
});
const flags = values.data === undefined ? [] : ["--data", values.data];
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
// A process each, so that no benchmark inherits another's tables or compiled code.
for (const name of asked.length > 0 ? asked : known) {
  console.log(`\n${name}`);
  const file = fileURLToPath(new URL(name + suffix, import.meta.url));
  if (spawnSync(process.execPath, [file, ...flags], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
