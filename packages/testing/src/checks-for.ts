import {
  corePlugin,
  didYouMean,
  OptilearnError,
  type Part,
  type Plugin,
  type Registry,
  registryOf,
} from "@optilearn/core";
import { type Check, type CheckResult, errorOf, NotApplicable, type Rule } from "./check.js";
import type { CheckOptions } from "./check-options.js";
import { rulesFor } from "./checks/rules-for.js";
import { referencePlugin } from "./reference/plugin.js";
import type { Subject } from "./subject.js";

function refuse(message: string): never {
  throw new OptilearnError("invalid-option", message);
}

function refuseUnknown(path: string, given: object, known: readonly string[]): void {
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const advice = didYouMean(stray, known) || ` Expected one of: ${known.join(", ")}.`;
  refuse(`${path} has the unknown key ${JSON.stringify(stray)}.${advice}`);
}

function checkSettings(settings: Subject["settings"], parts: readonly Part[]): void {
  for (const [id, given] of Object.entries(settings)) {
    const path = `parts.${id}`;
    const { study = {}, exempt = {} } = given;
    refuseUnknown(path, given, ["options", "study", "exempt"]);
    const studyKeys = ["alternatives", "belief", "goal", "objective", "budget"];
    refuseUnknown(`${path}.study`, study, [...studyKeys, "draw", "best", "context"]);
    const namesakes = parts.filter((part) => part.id === id);
    const names = namesakes.flatMap(({ kind }) => rulesFor(kind).map(({ name }) => name));
    if (namesakes.length > 0) refuseUnknown(`${path}.exempt`, exempt, names);
    for (const [name, reason] of Object.entries(exempt)) {
      if (typeof reason === "string" && reason.trim() !== "") continue;
      refuse(`${path}.exempt.${name} has no reason. Say why the check does not hold for the part.`);
    }
  }
}

function registryWith(plugin: Plugin, options: CheckOptions): Registry {
  const given = registryOf(options);
  const isRegistered = (part: Part): boolean =>
    given.lookUp(part?.kind ?? "", part?.id)?.part === part;
  const isMissing = ({ parts }: Plugin): boolean => !parts?.length || !parts.every(isRegistered);
  const core = given.lookUp("selector", "argmax") ? [] : [corePlugin];
  return given.extend({ plugins: [...core, ...[plugin].filter(isMissing), referencePlugin] });
}

function resultOf({ verify }: Rule<Subject>, subject: Subject): CheckResult {
  const error = errorOf(() => verify(subject));
  if (!error) return { status: "passed" };
  return {
    status: error instanceof NotApplicable ? "not-applicable" : "failed",
    message: error.message,
  };
}

/** The checks of a part, or of every part of a plugin. None is run until it is asked to. */
export function checksFor(subject: Plugin | Part, options: CheckOptions = {}): Check[] {
  refuseUnknown("The options of the checks", options, ["registry", "plugins", "services", "parts"]);
  const isPart = "kind" in Object(subject);
  const plugin = isPart
    ? { name: (subject as Part).id, apiVersion: 1 as const, parts: [subject as Part] }
    : (Object(subject) as Plugin);
  const registry = registryWith(plugin, options);
  const registrations = registry.registrations();
  const settings = Object.assign(Object.create(null) as Subject["settings"], options.parts);
  const known = registrations.map(({ part }) => part);
  // One part may be checked with the options of its whole plugin.
  if (!isPart) refuseUnknown("parts", settings, [...new Set(known.map(({ id }) => id))]);
  checkSettings(settings, known);

  return plugin.parts.flatMap((part) => {
    const home = registry.lookUp(part.kind, part.id)?.plugin;
    const siblings = registrations.filter((entry) => entry.plugin === home).map(({ part }) => part);
    const checked: Subject = { part, registry, siblings, settings };
    return rulesFor(part.kind).map((rule): Check => {
      const { name, remedy } = rule;
      const message = settings[part.id]?.exempt?.[name];
      const run = (): CheckResult =>
        message === undefined ? resultOf(rule, checked) : { status: "exempt", message };
      return { part: part.id, name, remedy, run };
    });
  });
}
