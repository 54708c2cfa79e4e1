// The whole `suggest --batch 4` command, on synthetic tables of four numbers and a category.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom } from "./library.js";
import { report, timeOnce } from "./timing.js";

const bin = fileURLToPath(new URL("../packages/cli/dist/bin.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "optilearn-bench-"));
const table = join(folder, "table.csv");

function writeTable(candidates, results) {
  const random = createRandom(1);
  const rows = Array.from({ length: candidates }, (_, i) => {
    const [a, b, c, d] = [0, 0, 0, 0].map(() => Number(random.uniform().toFixed(4)));
    const level = random.integer(4);
    const y = Math.sin(5 * a) + b * c + level / 4 + 0.1 * random.uniform();
    return [a, b, c, d, "pqrs"[level], i < results ? y.toFixed(3) : ""].join();
  });
  writeFileSync(table, ["a,b,c,d,e,y", ...rows].join("\n"));
}

let baseline;
for (const [candidates, results] of [
  [2000, 30],
  [100_000, 200],
  [10_000, 2000],
  [100_000, 2000],
]) {
  writeTable(candidates, results);
  const args = [bin, "suggest", table, "--outcome", "y", "--batch", "4"];
  const measured = timeOnce(() => execFileSync(process.execPath, args, { stdio: "pipe" })) / 1000;
  report([{ name: `${candidates} candidates, ${results} results`, measured, baseline, unit: "s" }]);
  baseline ??= measured;
}
rmSync(folder, { recursive: true });
