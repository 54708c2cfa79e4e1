import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { OptilearnError, type Plugin } from "@optilearn/core";
import { resolve as resolveImport } from "import-meta-resolve";
import { messageOf } from "../files/file-error.js";

const from = (folder: string): string => pathToFileURL(join(folder, "package.json")).href;

/** A package in a folder: its `exports` answer only to its own name. */
async function locateFolder(folder: string): Promise<string> {
  const manifest = await readFile(join(folder, "package.json"), "utf8").catch(() => "{}");
  const { name, exports } = JSON.parse(manifest) as { name?: string; exports?: unknown };
  if (name && exports) return resolveImport(name, from(folder));
  return pathToFileURL(createRequire(from(folder)).resolve("./")).href;
}

async function locate(module: string): Promise<string> {
  const path = resolve(module);
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isFile()) return pathToFileURL(path).href;
  try {
    if (status) return await locateFolder(path);
    const url = resolveImport(module, from(process.cwd()));
    statSync(new URL(url));
    return url;
  } catch {
    throw new Error(`no such file, and no such package is installed in ${process.cwd()}`);
  }
}

async function loadPlugin(module: string): Promise<Plugin> {
  const refuse = (problem: string): OptilearnError =>
    new OptilearnError("invalid-plugin", `--plugin ${module}: ${problem}`);
  const exported = await locate(module)
    .then((url) => import(url) as Promise<{ default?: Plugin }>)
    .catch((error: unknown) => {
      throw refuse(`could not load it: ${messageOf(error)}`);
    });
  if (typeof exported.default?.name !== "string") {
    throw refuse(
      "its default export is not a plugin. End the module with `export default plugin`.",
    );
  }
  return exported.default;
}

/** Loads each path or package, as seen from the working directory. The registry checks the rest. */
export async function loadPlugins(modules: readonly string[] = []): Promise<Plugin[]> {
  const plugins = new Set<Plugin>();
  for (const module of modules) plugins.add(await loadPlugin(module));
  return [...plugins];
}
