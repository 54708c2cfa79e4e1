// scripts/fixtures/write-windowed-store.js wrote these files. If a test fails, mend the code that reads.
import { copyFileSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { restoreStore } from "../index.js";
import { scratchFile } from "../storage/scratch.fixture.js";
import { all, onBothStores } from "../study/stores.fixture.js";

const fixture = (name: string) => new URL(`format-2/${name}`, import.meta.url);
const facts = JSON.parse(readFileSync(fixture("windows.json"), "utf8"));
const variants = Object.keys(facts).flatMap((name) => [
  [name, "with"],
  [name, "without"],
]);

onBothStores((site) => {
  test.each(variants)("windows of %s open %s their snapshot, and close", async (name, snapshot) => {
    const { now, counts, pending, outcomes } = facts[name];
    const file = scratchFile();
    copyFileSync(fixture("windows.db"), file);
    const { store } = await site.connect();
    await site.sql("DELETE FROM optilearn.events; DELETE FROM optilearn.snapshots");
    await restoreStore(file, site.location, { name });
    if (snapshot === "without") await site.sql("DELETE FROM optilearn.snapshots");
    site.now = now;
    const study = await store.open(name);
    expect((await study.explain()).map(({ count }) => count)).toEqual(counts);
    expect(await study.pending()).toEqual(pending);
    await study.closeWindows();
    const found = { 0: [], 1: [], 2: [] };
    for (const { alternative, outcome } of await all(study.log())) found[alternative].push(outcome);
    expect(found).toEqual(outcomes);
  });
});
