import { createRequire } from "node:module";
import type * as Graphile from "graphile-worker";

/**
 * As it loads, graphile-worker has cosmiconfig search the working folder and those above it for
 * settings, and run any that are code. It has no option against that, and only a flag may load
 * code. So for that moment, cosmiconfig is replaced by a module that finds nothing.
 */
function loadWithoutSettings(): typeof Graphile {
  const require = createRequire(import.meta.url);
  const finder = createRequire(require.resolve("graphile-worker")).resolve("cosmiconfig");
  const original = require.cache[finder];
  const exports = { cosmiconfigSync: () => ({ search: () => null }) };
  require.cache[finder] = { id: finder, loaded: true, exports } as NodeJS.Module;
  try {
    return require("graphile-worker") as typeof Graphile;
  } finally {
    if (original) require.cache[finder] = original;
    else delete require.cache[finder];
  }
}

/** Take graphile-worker's values from here, and only its types from the package itself. */
export const { Logger, runMigrations, runOnce } = loadWithoutSettings();
