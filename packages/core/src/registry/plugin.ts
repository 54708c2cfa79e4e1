import { OptilearnError } from "../errors/optilearn-error.js";
import { show } from "../errors/show.js";
import { isRecord } from "../json.js";
import type { Part } from "./part.js";

/** The version of the contracts between core and plugins. */
const apiVersion = 1;

export interface Plugin {
  /** Its package's name, as a rule. Errors and snapshots use it. */
  readonly name: string;
  /** The plugin API that it was written for. Write the number itself. */
  readonly apiVersion: typeof apiVersion;
  readonly parts: readonly Part[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

function faultOf(part: unknown): string | undefined {
  const { kind, id, summary, version = 1, codec, create } = Object(part) as Partial<Part>;
  if (typeof kind !== "string" || !codec) {
    return "is not a part. Make it with defineBelief, definePolicy, defineScorer or their like";
  }
  if (typeof id !== "string" || !/^[a-z][a-z0-9]*([-.][a-z0-9]+)*$/.test(id)) {
    return `has the id ${show(id)}. Use lower-case words joined by hyphens`;
  }
  if (typeof summary !== "string") return `(${show(id)}) needs a summary of one sentence`;
  if (!Number.isSafeInteger(version)) return `(${show(id)}) needs a whole number as its version`;
  if (typeof create !== "function") return `(${show(id)}) needs a create function`;
  return undefined;
}

export function checkPlugin(plugin: unknown): asserts plugin is Plugin {
  const refuse = (message: string): never => {
    throw new OptilearnError("invalid-plugin", message);
  };
  if (!isRecord(plugin) || typeof plugin.name !== "string" || !Array.isArray(plugin.parts)) {
    const name = isRecord(plugin) && typeof plugin.name === "string" ? plugin.name : plugin;
    return refuse(
      `Expected a plugin, but got ${show(name)}. Make one with definePlugin({ name, apiVersion: ${apiVersion}, parts }).`,
    );
  }
  const name = show(plugin.name);
  if (plugin.apiVersion !== apiVersion) {
    refuse(
      `The apiVersion of plugin ${name} is ${show(plugin.apiVersion)}, but this Optilearn has plugin API ${apiVersion}. ` +
        `Install a release of the plugin written for API ${apiVersion}, or the Optilearn that it asks for.`,
    );
  }
  for (const [i, part] of (plugin.parts as unknown[]).entries()) {
    const fault = faultOf(part);
    if (fault) refuse(`In plugin ${name}, parts[${i}] ${fault}.`);
  }
}
