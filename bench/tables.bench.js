// Processor time to read a table into candidates. Each size is set against a tenth of its rows.
import { readMeasurements, readTable } from "../packages/tables/dist/internal/index.js";
import { createRandom } from "./library.js";
import { report } from "./timing.js";

const names = ["a", "b", "kind", "y"];
const lines = (rows, write) => rows.map(write).join("\n");
const formats = {
  CSV: (rows) => Buffer.from(lines([names, ...rows], (row) => row.join())),
  "UTF-16, title, decimal commas": (rows) => {
    const text = lines([["Trial"], names, ...rows], (row) => row.join(";").replaceAll(".", ","));
    return Buffer.from(`\ufeff${text}`, "utf16le");
  },
  "JSON Lines": (rows) =>
    Buffer.from(lines(rows, ([a, b, kind, y]) => JSON.stringify({ a, b, kind, y }))),
};

function randomRows(length) {
  const random = createRandom(1);
  const number = () => Number(random.uniform().toFixed(4));
  return Array.from({ length }, () => [number(), number(), "pqrs"[random.integer(4)], number()]);
}

async function secondsToRead(bytes) {
  const start = process.cpuUsage();
  const table = await readTable({ name: "bytes", read: async () => bytes }, {}, ["y"], {
    warn() {},
    setting: String,
  });
  readMeasurements(table, { outcome: "y" });
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

for (const [format, write] of Object.entries(formats)) {
  await secondsToRead(write(randomRows(20_000)));
  let baseline;
  for (const rows of [20_000, 200_000, 2_000_000]) {
    const measured = await secondsToRead(write(randomRows(rows)));
    report([{ name: `${format}, ${rows} rows`, measured, baseline, unit: "s" }]);
    baseline = measured;
  }
}
