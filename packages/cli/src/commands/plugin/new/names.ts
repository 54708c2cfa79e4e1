import { isBuiltin } from "node:module";

export interface Names {
  readonly packageName: string;
  readonly id: string;
  /** The id in camelCase. */
  readonly exportName: string;
}

/** Exports that mean something else to an importer, or to `plugin check`. */
const specialExports = ["default", "then", "conformance"];

/** Names for a package and its part, from any folder name. `takenIds` are the built-in parts'. */
export function namesFor(folderName: string, takenIds: readonly string[]): Names {
  const plain = folderName.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const slug = (plain.slice(0, 100).match(/[a-z0-9]+/g) ?? []).join("-");
  const stem = slug.replace(/^optilearn(-plugin)?(-|$)/, "") || "policy";
  const isFree = /^[a-z]/.test(stem) && ![...takenIds, ...specialExports].includes(stem);
  const id = isFree ? stem : `my-${stem}`;
  const isPublishable = slug !== "" && slug !== "optilearn" && !isBuiltin(slug);
  return {
    packageName: isPublishable ? slug : `optilearn-plugin-${stem}`,
    id,
    exportName: id.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase()),
  };
}
