import { OptilearnError } from "@optilearn/core";
import { type CheckOptions, checksFor } from "@optilearn/testing";
import { createRegistry } from "optilearn";
import { importPlugin, loadPlugins } from "../../../parts/load-plugins.js";
import type { Terminal } from "../../../terminal/terminal.js";
import type { OutputFlags } from "../../flags.js";
import { type Finding, findingsText } from "./findings.js";
import { manifestChecks } from "./manifest-checks.js";

/** Prints the findings, and says whether no check failed. */
export async function runCheck(
  path: string,
  flags: OutputFlags,
  terminal: Terminal,
): Promise<boolean> {
  const refuse = (problem: string): never => {
    throw new OptilearnError("invalid-plugin", `${path}: ${problem}`);
  };
  const { plugin, exported, manifest } = await importPlugin(path, path);
  const registry = createRegistry({ plugins: [...(await loadPlugins(flags.plugin)), plugin] });
  if (plugin.parts.length === 0) refuse("the plugin has no parts to check. List them in `parts`.");
  const { conformance = {} } = exported;
  if (typeof conformance !== "object" || conformance === null || Array.isArray(conformance)) {
    refuse("its export `conformance` must be an object of settings for the checks.");
  }

  const checks = [
    ...(manifest ? manifestChecks(manifest) : []),
    ...checksFor(plugin, { registry, ...(conformance as CheckOptions) }),
  ];
  const findings = checks.map((check): Finding => {
    const { part, name, remedy } = check;
    return { part, name, ...check.run(), remedy };
  });
  const passed = findings.every(({ status }) => status !== "failed");
  if (flags.json) terminal.printJson({ plugin: plugin.name, passed, checks: findings });
  else terminal.print(findingsText(plugin.name, findings));
  return passed;
}
