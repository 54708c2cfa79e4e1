import { defineConfig } from "vitest/config";

// These tests open the built command's reports, and a bundle of the library, in Chromium.
export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.browser.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
