import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "@optilearn/tables/internal/files";
import { resolve as resolveImport } from "import-meta-resolve";

/** What is read of a package.json. A stranger wrote it, so no field's type is taken on trust. */
export type Manifest = Readonly<Record<string, unknown>>;

export interface PluginLocation {
  readonly url: string;
  /** Absent for a module that was named by its own path. */
  readonly manifest?: Manifest | undefined;
}

const manifestIn = (folder: string): URL => pathToFileURL(join(folder, "package.json"));

async function readManifest(url: URL): Promise<Manifest | undefined> {
  const text = await readFile(url, "utf8").catch(() => undefined);
  try {
    return text === undefined ? undefined : (Object(JSON.parse(text.trim())) as Manifest);
  } catch (error) {
    throw new Error(`its package.json is not valid JSON: ${messageOf(error)}`, { cause: error });
  }
}

/** The URL that `find` gives, if there is a file at it. */
function existing(find: () => string): string | undefined {
  try {
    const url = find();
    return statSync(new URL(url)).isFile() ? url : undefined;
  } catch {
    return undefined;
  }
}

async function locateFolder(folder: string): Promise<PluginLocation> {
  const from = manifestIn(folder);
  const manifest = await readManifest(from);
  // A package's `exports` answer only to its own name.
  const url = existing(() =>
    typeof manifest?.name === "string" && manifest.exports
      ? resolveImport(manifest.name, from.href)
      : pathToFileURL(createRequire(from).resolve("./")).href,
  );
  if (url) return { url, manifest: manifest ?? {} };
  throw new Error(
    manifest
      ? 'the "exports" or "main" of its package.json lead to no file. Mend them, or build the package'
      : "the folder has neither a package.json nor an index.js",
  );
}

/** The nearest manifest with a name: one without only sets a subfolder's module type. */
async function manifestAbove(url: URL): Promise<Manifest | undefined> {
  const manifest = await readManifest(new URL("package.json", url));
  const parent = new URL("..", url);
  return manifest?.name || parent.href === url.href ? manifest : manifestAbove(parent);
}

/** Finds a module, a package's folder or an installed package, as seen from the working directory. */
export async function locatePlugin(module: string): Promise<PluginLocation> {
  const path = resolve(module);
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isFile()) return { url: pathToFileURL(path).href };
  if (status) return locateFolder(path);
  const url = existing(() => resolveImport(module, manifestIn(process.cwd()).href));
  if (url) return { url, manifest: await manifestAbove(new URL(url)) };
  throw new Error(`no such file, and no such package is installed in ${process.cwd()}`);
}
