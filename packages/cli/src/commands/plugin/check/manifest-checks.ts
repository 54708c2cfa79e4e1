import type { Check } from "@optilearn/testing";
import type { Manifest } from "../../../parts/locate-plugin.js";

const core = "@optilearn/core";

function check(name: string, fault: string | false, remedy: string): Check {
  return {
    part: "package.json",
    name,
    remedy,
    run: () => (fault ? { status: "failed", message: fault } : { status: "passed" }),
  };
}

/** What a package must say so that it can be found, and shares its application's core. */
export function manifestChecks(manifest: Manifest): Check[] {
  const lists = (field: string, name: string): boolean => name in Object(manifest[field]);
  const ownCopy = [core, "optilearn"].find((name) => lists("dependencies", name));
  const { keywords } = manifest;
  return [
    check(
      "core is a peer dependency",
      !lists("peerDependencies", core) && `"peerDependencies" lacks ${core}.`,
      `Add "${core}" to "peerDependencies", with the versions that the plugin works with.`,
    ),
    check(
      "it brings no core of its own",
      ownCopy !== undefined && `"dependencies" has ${ownCopy}, which may install a second core.`,
      'Move it to "peerDependencies", or to "devDependencies" if only the tests import it.',
    ),
    check(
      "it has the keyword",
      !(Array.isArray(keywords) && keywords.includes("optilearn-plugin")) &&
        '"keywords" lacks "optilearn-plugin".',
      'Add "optilearn-plugin" to the list "keywords", so that a search finds the package.',
    ),
  ];
}
