import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build, root } from "./workspace.js";

const sample = join(root, "examples", "tables", "synthetic-coatings.csv");
const demonstration = ["suggest", sample, "--outcome", "hardness", "--batch", "4"];
const given = process.argv.slice(2);

build();
if (given.length === 0) {
  console.error("The next experiments for a synthetic sample table:");
  console.error(
    "  optilearn suggest examples/tables/synthetic-coatings.csv --outcome hardness --batch 4\n",
  );
}
const { status } = spawnSync(
  process.execPath,
  [join(root, "packages", "cli", "dist", "bin.js"), ...(given.length > 0 ? given : demonstration)],
  // npm moves to the package's root; the user's paths are relative to where they typed.
  { cwd: process.env.INIT_CWD ?? process.cwd(), stdio: "inherit" },
);
process.exit(status ?? 1);
