import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openStore } from "@optilearn/store";
import { expect, onTestFinished, test, vi } from "vitest";

const script = fileURLToPath(new URL("../dist/start.js", import.meta.url));
const patience = { timeout: 60_000, interval: 20 };
const good = '<b>Bridge</b> & "tunnel"';
const study = {
  ...JSON.parse(readFileSync(new URL("../study.json", import.meta.url), "utf8")),
  alternatives: ["dull", good],
  seed: 1,
};

async function start(folder: string, study: object) {
  writeFileSync(join(folder, "study.json"), JSON.stringify(study));
  const flags = "--store test.db --study study.json --port 0 --window 2".split(" ");
  const child = spawn(process.execPath, [script, ...flags], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  const found = () => output.match(/http:\/\/127\.0\.0\.1:\d+/g) ?? [];
  await vi.waitUntil(() => found().length === 2, patience);
  const urls = found();
  return {
    urls,
    results: async (k: number) => (await fetch(`${urls[k]}/results.json`)).json(),
    stop: async () => {
      child.kill();
      expect(await once(child, "exit")).toEqual([0, null]);
    },
  };
}

test("two processes learn the better headline, and keep their data under a new belief", async () => {
  const folder = mkdtempSync(join(tmpdir(), "optilearn-web-"));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const { urls, results, stop } = await start(folder, study);
  const click = (url: string) =>
    fetch(url, { method: "POST", body: new URLSearchParams(), redirect: "manual" });

  // Visitors click on every second view of the good headline, and every twentieth of the dull one.
  const views = [0, 0];
  async function visit(visitor: number) {
    const page = await (await fetch(urls[visitor % 2])).text();
    expect(page).not.toContain("<b>");
    const shown = page.includes("<h1>dull</h1>") ? 0 : 1;
    if (++views[shown] % [20, 2][shown] > 0) return;
    const other = urls[(visitor + 1) % 2];
    const url = other + /action="(.*?)"/.exec(page)![1];
    for (const { status } of await Promise.all([click(url), click(url)])) expect(status).toBe(303);
  }
  for (let wave = 1; wave <= 3; wave++) {
    await Promise.all(Array.from({ length: 40 }, (_, visitor) => visit(visitor)));
    const counted = async () => (await results(wave % 2)).map(({ count }) => count);
    await expect.poll(counted, patience).toEqual(views);
  }
  const [dull, better] = await results(0);
  expect(better.alternative).toBe(good);
  expect(better.mean).toBeGreaterThan(dull.mean);
  expect(better.count).toBeGreaterThan(2 * dull.count);
  expect(await (await fetch(`${urls[1]}/results`)).text()).toContain("&#60;b&#62;Bridge");
  expect((await click(`${urls[0]}/click/nonsense`)).status).toBe(404);
  await stop();

  // On a slow machine a click may miss its window, so the log says how many counted.
  const store = await openStore(join(folder, "test.db"));
  let clicks = 0;
  for await (const { alternative, outcome } of store.log("headlines")) {
    if (alternative === good && outcome === 1) clicks++;
  }
  await store.close();
  expect(clicks).toBeLessThanOrEqual(views[1] / 2);
  const belief = { use: "beta-bernoulli", alpha: 11, beta: 9 };
  const again = await start(folder, { ...study, belief });
  const [, after] = await again.results(1);
  expect(after.mean).toBeCloseTo((clicks + 11) / (views[1] + 20), 12);
  await again.stop();

  const flags = "--store test.db --study study.json --window 5".split(" ");
  const refused = spawnSync(process.execPath, [script, ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("cannot change")]);
});
