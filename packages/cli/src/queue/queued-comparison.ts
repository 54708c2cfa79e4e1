import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { quoted } from "@optilearn/tables/internal/text";
import type { Experiment } from "optilearn";
import { loadPlugins } from "../parts/load-plugins.js";

/** The code that a comparison is played with, by name alone: nothing in the queue says where it is. */
export interface Needs {
  readonly version: string;
  readonly plugins: readonly string[];
}

/** A comparison as the queue knows it. Its id is also the name of its jobs' task. */
export interface QueuedComparison {
  readonly id: string;
  readonly needs: Needs;
  readonly experiment: Experiment;
}

/** The modules that `--plugin` gave this process, by the names of their plugins. */
export type Modules = ReadonlyMap<string, string>;

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

export async function nameModules(modules: readonly string[]): Promise<Modules> {
  const named = new Map<string, string>();
  for (const module of modules) named.set((await loadPlugins([module]))[0]!.name, module);
  return named;
}

/** The same command gives the same id, which is how it finds the jobs that are already done. */
export function queuedComparison(experiment: Experiment, modules: Modules): QueuedComparison {
  const needs = { version, plugins: [...modules.keys()].sort() };
  const digest = createHash("sha256")
    .update(JSON.stringify([needs, experiment]))
    .digest("hex");
  return { id: digest.slice(0, 32), needs, experiment };
}

/** Why this process would not play as the coordinator does, if there is a reason. */
export function shortfall(needs: Needs, modules: Modules): string | undefined {
  if (needs.version !== version) {
    return `it runs version ${version} of Optilearn, and the comparison needs ${needs.version}.`;
  }
  const missing = needs.plugins.filter((name) => !modules.has(name));
  if (missing.length === 0) return undefined;
  const plugins = `plugin${missing.length > 1 ? "s" : ""} ${missing.map(quoted).join(", ")}`;
  return `it lacks the ${plugins}. Start it with --plugin.`;
}
