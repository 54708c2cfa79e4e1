// How time and memory grow with size. Each size gets a process, so that its peak is its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as cases from "./steps/learner-steps.js";
import { report, timeInTurns } from "./timing.js";

const sizes = {
  independentKg: [1e5, 1e6, 1e7],
  correlatedKg: [200, 2000, 10_000],
  thompsonInline: [10, 100, 1000],
  linearThompson: [100, 1000, 10_000],
};

const [name, size] = process.argv.slice(2);
if (name in sizes) {
  const { work, steps } = cases[name](Number(size));
  const [ms] = timeInTurns([work], 3);
  console.log(JSON.stringify([(1000 * ms) / steps, process.resourceUsage().maxRSS / 1024]));
} else {
  for (const [name, list] of Object.entries(sizes)) {
    let before = [];
    for (const size of list) {
      const args = [fileURLToPath(import.meta.url), name, String(size)];
      const [time, memory] = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
      const label = `${name} at ${size}`.padEnd(26);
      report([
        { name: `${label} step`, measured: time, baseline: before[0], unit: "µs" },
        { name: `${label} peak`, measured: memory, baseline: before[1], unit: "MB" },
      ]);
      before = [time, memory];
    }
  }
}
