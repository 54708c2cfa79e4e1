import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { stringify } from "csv-stringify/sync";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "./chromium.fixture.js";

const bin = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "optilearn-"));

const names = [
  "<script>alert(1)</script>",
  `"'><img src=x.png onerror=alert(1)>`,
  "</text></svg></title><i>&amp;",
  "CC(C)C1=CC(C(C)C)=C(C(C(C)C)=C1)C2=C(P(C3CCCCC3)C4CCCCC4)C(OC)=CC=C2OC".repeat(2),
];
const [outcome, feature] = names as [string, string];
const results = (every: number): string =>
  stringify([
    [feature, "dose", outcome],
    ...Array.from({ length: 24 }, (_, i) => [
      names[i % 4],
      i >> 2,
      i % every < 2 ? 10 * (i % 4) + Math.sin(i) : "",
    ]),
  ]);

const cases = {
  compare: {
    args: ["compare", "-"],
    input: JSON.stringify({
      name: names[2],
      problems: names.slice(1, 3).map((name) => ({ name, problem: { use: "arms", count: 15 } })),
      policies: names.map((name, k) => ({ name, policy: { use: "boltzmann", theta: k + 1 } })),
      budget: 10,
      runs: 20,
    }),
  },
  backtest: {
    args: ["backtest", "-", "--outcome", outcome, "--budget", "5", "--runs", "3"],
    input: results(1),
  },
  "suggest from results": {
    args: ["suggest", "-", "--outcome", outcome, "--batch", "12"],
    input: results(5),
  },
  "suggest from counts": {
    args: ["suggest", "-", "--successes", "won", "--trials", "tried"],
    input: stringify([[feature, "won", "tried"], ...names.map((name, k) => [name, 3 * k, 40])]),
  },
};

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

describe.each(Object.entries(cases))("the report of %s", (name, { args, input }) => {
  const path = join(folder, `${name}.html`);
  const url = pathToFileURL(path).href;
  beforeAll(() => void execFileSync(process.execPath, [bin, ...args, "--report", path], { input }));

  test("keeps names as text, asks for nothing and breaks no rule of its own policy", async () => {
    const page = await browser.newPage();
    const events: string[] = [];
    page.on("request", (request) => events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    await page.goto(url);
    expect(events).toEqual([url]);
    expect(await page.locator("script, img, i, [onerror], [src], [href]").count()).toBe(0);
    const text = await page.locator("main").textContent();
    for (const name of names) expect(text).toContain(name);

    await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow();
    expect(await page.title()).not.toBe("ran");
  });

  test.each([360, 720, 1200])("fits %i pixels, with charts that can be read", async (width) => {
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    await page.goto(url);
    for (const summary of await page.locator("summary").all()) await summary.click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    const figures = await page.getByRole("img", { name: /./ }).count();
    expect(figures).toBeGreaterThan(1);
    expect(await page.locator("figure svg:visible").count()).toBe(figures);
    const unreadable = await page.locator("figure svg:visible text").evaluateAll((texts) =>
      (texts as SVGTextElement[]).flatMap((text) => {
        const [box, frame] = [text, text.ownerSVGElement!].map((e) => e.getBoundingClientRect());
        const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM()!.a;
        const isCut = box.width > 0 && (box.left < frame.left - 1 || box.right > frame.right + 1);
        return size < 11 || isCut ? [text.textContent] : [];
      }),
    );
    expect(unreadable).toEqual([]);
  });
});
