/** The milliseconds that one call of `work` takes. */
export function timeOnce(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median milliseconds of each piece of work. The pieces take turns, so that a busy spell of
 * the machine falls on all alike, and a first round is thrown away while the compiler warms up.
 */
export function timeInTurns(works, rounds = 5) {
  const times = works.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    works.forEach((work, i) => times[i].push(timeOnce(work)));
  }
  return times.map((all) => all.slice(1).sort((a, b) => a - b)[rounds >> 1]);
}

/** Prints rows of `{ name, measured, baseline, unit }`, with the ratio where there is a baseline. */
export function report(rows) {
  const width = Math.max(...rows.map(({ name }) => name.length));
  const rounded = (x) => Number(x.toPrecision(3));
  for (const { name, measured, baseline, unit } of rows) {
    const ratio = baseline ? `, ${rounded(measured / baseline)} × ${rounded(baseline)}` : "";
    console.log(`  ${name.padEnd(width)}  ${rounded(measured)} ${unit}${ratio}`);
  }
}

/**
 * A row that sets `work` against `baseline`, in turns as in `timeInTurns`. Each makes `steps` steps,
 * and may be asynchronous.
 */
export async function compare(name, { work, baseline, steps }, rounds = 5) {
  const times = [[], []];
  for (let round = 0; round <= rounds; round++) {
    for (const [i, piece] of [work, baseline].entries()) {
      const start = performance.now();
      await piece();
      times[i].push((1000 * (performance.now() - start)) / steps);
    }
  }
  const [ours, theirs] = times.map((all) => all.slice(1).sort((a, b) => a - b)[rounds >> 1]);
  return { name, measured: ours, baseline: theirs, unit: "µs" };
}
