import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^optilearn$/, replacement: `${packages}/optilearn/src/index.ts` },
      { find: /^@optilearn\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@optilearn\/(\w+)\/(internal.*)$/, replacement: `${packages}/$1/src/$2` },
    ],
  },
  test: {
    include: [
      "{packages/*,examples,examples/web,examples/plugins/*}/src/**/*.test.ts",
      "{scripts,compatibility}/**/*.test.js",
    ],
    exclude: [...configDefaults.exclude, "**/*.browser.test.ts"],
    // No module keeps state between tests, so each worker loads the library once.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
