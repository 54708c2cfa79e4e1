import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { report, timeOnce } from "./timing.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const bin = path("../packages/cli/dist/bin.js");
const experiment = path("../examples/experiments/offline-normal.json");

/** The whole command, so that the cost of starting threads counts. */
function seconds(runs, workers) {
  const args = [bin, "compare", experiment, "--runs", `${runs}`, "--workers", `${workers}`];
  return timeOnce(() => execFileSync(process.execPath, args, { stdio: "pipe" })) / 1000;
}

for (const runs of [2000, 50_000]) {
  const [one, two] = [1, 2].map((workers) => seconds(runs, workers));
  report([
    { name: `${runs} runs, one worker against two`, measured: one, baseline: two, unit: "s" },
  ]);
}
