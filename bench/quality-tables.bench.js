// A table's score is the gap to its best row, averaged from the 11th experiment on, as a share of
// random search's. The whole is the mean of the scores.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const UNSCORED = 10;
const cli = fileURLToPath(new URL("../packages/cli/dist/bin.js", import.meta.url));
const tables = [
  ["olympus/buchwald_a.csv", "yield", 50],
  ["olympus/hplc.csv", "peak_area", 50],
  ["olympus/photo_pce10.csv", "degradation", 50, "--minimize"],
  ["olympus/oer_plate_3496.csv", "overpotential", 50, "--minimize"],
  ["olympus/alkox.csv", "conversion", 30],
  ["pvlab/p3ht.csv", "conductivity", 30],
  ["pvlab/Crossed_barrel_dataset.csv", "toughness", 50],
  ["edbo/direct_arylation.csv", "yield", 50, "--ignore", "entry"],
];
const { data, runs, seed } = parseArgs({
  options: {
    data: { type: "string" },
    runs: { type: "string", default: "100" },
    seed: { type: "string", default: "9001" },
  },
}).values;

const sum = (values) => values.reduce((a, b) => a + b, 0);

const scores = tables.flatMap(([file, outcome, budget, ...rest]) => {
  if (data === undefined || !existsSync(join(data, file))) {
    console.log(`  Skipped: give --data DIR, a folder that holds ${file}.`);
    return [];
  }
  const flags = ["--outcome", outcome, "--budget", `${budget}`, "--runs", runs, "--seed", seed];
  const command = [cli, "backtest", join(data, file), ...flags, ...rest, "--json"];
  const output = execFileSync(process.execPath, command, { encoding: "utf8", stdio: "pipe" });
  const { curve } = JSON.parse(output);
  const total = (of) => sum(curve.slice(UNSCORED).map(of));
  const score = total(({ gap }) => gap.mean) / total(({ randomGap }) => randomGap.mean);
  console.log(`  ${file}, ${budget} experiments: ${score.toFixed(2)}`);
  return [score];
});
if (scores.length === tables.length) {
  const [mean, worst] = [sum(scores) / scores.length, Math.max(...scores)];
  console.log(`  Over ${runs} runs of each: ${mean.toFixed(3)}, and at worst ${worst.toFixed(2)}`);
}
