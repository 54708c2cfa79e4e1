// scripts/fixtures/write-logistic-store.js wrote this file. If a test fails, mend the code that reads.
import { copyFileSync } from "node:fs";
import { expect, test } from "vitest";
import { restoreStore } from "../index.js";
import { scratchFile } from "../storage/scratch.fixture.js";
import { onBothStores } from "../study/stores.fixture.js";

onBothStores((site) => {
  test.each(["created", "swapped", "snapshot"])(
    "version 1 of logistic, in the study %s, is corrected once",
    async (name) => {
      const file = scratchFile();
      copyFileSync(new URL("format-1/logistic.db", import.meta.url), file);
      await restoreStore(file, site.location, { name });
      for (const writes of [1, 0]) {
        const { store, line } = await site.connect();
        const estimate = await (await store.open(name)).estimate("0");
        // As many ones as zeros, under a symmetric prior.
        expect(estimate).toMatchObject({ count: 120, mean: expect.closeTo(0.5, 6) });
        expect(line.writes).toBe(writes);
      }
    },
  );
});
