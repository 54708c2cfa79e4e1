import module from "node:module";
import { resolve as resolveImport } from "import-meta-resolve";

/** Hooks run built code, even where this module runs from its source. */
const hooks = new URL("../../dist/parts/fallback-hook.js", import.meta.url);

let isRegistered = false;

/**
 * Lets a plugin that has no core installed import this command's packages. Hooks slow every later
 * import, so they are registered only then. They hold for one thread, and need Node 20.6.
 */
export function addPackageFallback(pluginUrl: string): void {
  if (isRegistered) return;
  try {
    resolveImport("@optilearn/core", pluginUrl);
  } catch {
    module.register?.(hooks);
    isRegistered = true;
  }
}
