// scripts/fixtures/write-served-store.js wrote these files. If a test fails, mend the code that reads.
import { copyFileSync, readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { restoreStore } from "../index.js";
import { scratchFile } from "../storage/scratch.fixture.js";
import { onBothStores } from "../study/stores.fixture.js";

afterEach(() => void vi.restoreAllMocks());

onBothStores((site) => {
  test.each([1, 2])(
    "a served study of format %i opens, and all of it expires in time",
    async (format) => {
      const fixture = (name: string) => new URL(`format-${format}/${name}`, import.meta.url);
      const { open, keys, rows } = JSON.parse(readFileSync(fixture("served.json"), "utf8"));
      const file = scratchFile();
      copyFileSync(fixture("served.db"), file);
      const { store, storage } = await site.connect();
      await site.sql("DELETE FROM optilearn.events; DELETE FROM optilearn.snapshots");
      await restoreStore(file, site.location);
      const snapshot = await storage.reader("served").latestSnapshot();
      expect(JSON.parse(snapshot.body).format).toBe(format);

      const study = await store.open("served", { snapshotEvery: 1 });
      for (const key of keys) await study.observe("0", 1, { key });
      expect(await study.explain()).toMatchObject(rows);
      const remaining = await study.remaining();
      for (const now of [2000, 3000, 4000, 5000, 6000]) {
        vi.spyOn(Date, "now").mockReturnValue(now);
        const due = Object.keys(open).filter((id) => open[id] === now);
        const copy = now === 2000 ? study : await store.open("served", { snapshotEvery: 1 });
        expect(await copy.expire(0)).toEqual(due);
      }
      expect(await study.remaining()).toBe(remaining + Object.keys(open).length);
    },
  );
});
