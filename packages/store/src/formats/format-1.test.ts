// scripts/fixtures/write-format-1.js wrote these files. If a test fails, mend the code that reads.
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Decision, type Estimate, restoreLearner, type Snapshot } from "optilearn";
import { expect, onTestFinished, test } from "vitest";
import { type LogEntry, openStorage, openStore, type Storage } from "../index.js";
import { all, codeOf, onBothStores, registry } from "../study/stores.fixture.js";

interface Facts {
  estimates: Estimate[];
  pending: Decision[];
  snapshot?: Snapshot;
  log?: LogEntry[];
}

const fixture = (name: string) => new URL(`format-1/${name}`, import.meta.url);
const cases = (name: string) =>
  Object.entries<Facts>(JSON.parse(readFileSync(fixture(name), "utf8")));

/** The cases of a Gaussian process, whose method has changed since they were saved. */
const refitted = ["gaussian-process", "box", "search"];

/** The process must hold exactly the outcomes that were told. */
async function checkOutcomes(study, { snapshot, log }: Facts) {
  const { alternatives, belief } = await study.snapshot();
  if (snapshot) return expect(belief.state).toEqual(snapshot.belief.state);
  for (const { index, count, mean } of belief.state.sites) {
    const told = log!.filter(({ alternative }) => alternative === alternatives.described[index].id);
    const total = told.reduce((sum, { outcome }) => sum + Number(outcome), 0);
    expect([count, mean]).toEqual([told.length, total / told.length]);
  }
  expect(belief.state.schedule.updates).toBe(log!.length);
}

async function checkFacts(name: string, study, facts: Facts) {
  const { estimates, pending } = facts;
  const isRefitted = refitted.includes(name);
  if (isRefitted) await checkOutcomes(study, facts);
  expect(await study.pending()).toEqual(pending);
  // Untried candidates of a space are not data, and a later version may propose others.
  for (const { alternative, mean, count } of estimates.filter(({ count }) => count > 0)) {
    expect(await study.estimate(alternative)).toMatchObject({
      mean: isRefitted ? expect.any(Number) : expect.closeTo(mean, 6),
      count,
    });
  }
}

async function carryOn(study) {
  for (const { id } of await study.pending()) await study.tell(id, 1);
  expect(await study.pending()).toEqual([]);
  const next = await study.ask();
  expect(await study.pending()).toEqual([next]);
}

test.each(cases("snapshots.json"))(
  "a snapshot of %s is restored and goes on",
  async (name, saved) => {
    // With its history `logistic` is learnt again, and so corrected. compatibility/ checks that.
    const settings = { ...saved.snapshot.settings, history: name !== "logistic" };
    const learner = restoreLearner({ ...saved.snapshot, settings });
    await checkFacts(name, learner, saved);
    await carryOn(learner);
  },
);

async function openCopy(): Promise<Storage> {
  const folder = mkdtempSync(join(tmpdir(), "optilearn-format-"));
  copyFileSync(fixture("studies.db"), join(folder, "studies.db"));
  const storage = await openStorage(join(folder, "studies.db"), { create: false });
  onTestFinished(async () => {
    await storage.close();
    rmSync(folder, { recursive: true });
  });
  return storage;
}

onBothStores((site) => {
  const variants = cases("studies.json").flatMap(([name, facts]) =>
    ["with", "without"].map((snapshot) => ({ name, facts, snapshot })),
  );
  test.each(variants)("the rows of $name open $snapshot their snapshot", async (variant) => {
    const source = (await openCopy()).reader(variant.name);
    const [events, snapshot] = [await source.read(0, 1000), await source.latestSnapshot()];
    const { store, storage } = await site.connect();
    await storage.write(site.name, async (log) => {
      await log.append(events);
      if (variant.snapshot === "with") await log.saveSnapshot(snapshot);
    });
    const study = await store.open(site.name);
    await checkFacts(variant.name, study, variant.facts);
    expect(await all(study.log())).toEqual(variant.facts.log);
    const { id, outcome } = variant.facts.log.find(({ id }) => id);
    await study.tell(id, outcome);
    expect(await codeOf(study.tell(id, 1 - outcome))).toBe("conflicting-outcome");
    await carryOn(study);
  });
});

test.each(cases("studies.json"))("the SQLite file's %s opens and goes on", async (name, facts) => {
  const study = await (await openStore(await openCopy(), { registry })).open(name);
  await checkFacts(name, study, facts);
  await carryOn(study);
});
