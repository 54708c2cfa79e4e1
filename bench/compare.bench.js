import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { report, timeInTurns } from "./timing.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const bin = path("../packages/cli/dist/bin.js");
const experiment = path("../examples/experiments/offline-normal.json");

/** The whole command, so that the cost of starting threads counts. */
function command(runs, ...flags) {
  const args = [bin, "compare", experiment, "--runs", String(runs), ...flags];
  return () => execFileSync(process.execPath, args, { stdio: "pipe" });
}

for (const runs of [100, 20_000]) {
  const works = [["--workers", "1"], ["--workers", "2"], []].map((flags) =>
    command(runs, ...flags),
  );
  const [baseline, two, usual] = timeInTurns(works, 3).map((ms) => ms / 1000);
  report([
    { name: `${runs} runs, two workers against one`, measured: two, baseline, unit: "s" },
    { name: `${runs} runs, the default against one`, measured: usual, baseline, unit: "s" },
  ]);
}
