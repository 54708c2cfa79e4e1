import { defineConfig } from "vitest/config";

// These tests run the built command, and open what it writes in Chromium.
export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.browser.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
