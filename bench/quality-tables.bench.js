import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const BUDGET = 50;
const cli = fileURLToPath(new URL("../packages/cli/dist/bin.js", import.meta.url));
const tables = [
  { file: "edbo/direct_arylation.csv", columns: ["--outcome", "yield", "--ignore", "entry"] },
  { file: "pvlab/Crossed_barrel_dataset.csv", columns: ["--outcome", "toughness"] },
];
const { data, runs, seed } = parseArgs({
  options: {
    data: { type: "string" },
    runs: { type: "string", default: "200" },
    seed: { type: "string", default: "1" },
  },
}).values;

const shown = ({ mean, standardError }) => `${mean.toFixed(2)} ± ${standardError?.toFixed(2)}`;

for (const { file, columns } of tables) {
  if (data === undefined || !existsSync(join(data, file))) {
    console.log(`  Skipped: give --data DIR, a folder that holds ${file}.`);
    continue;
  }
  const flags = [...columns, "--budget", `${BUDGET}`, "--runs", runs, "--seed", seed, "--json"];
  const result = JSON.parse(
    execFileSync(process.execPath, [cli, "backtest", join(data, file), ...flags], {
      encoding: "utf8",
    }),
  );
  console.log(
    `  ${file}, gap after ${BUDGET}: ${shown(result.gap)} over ${result.runs} runs, ` +
      `random search ${shown(result.randomGap)}`,
  );
}
