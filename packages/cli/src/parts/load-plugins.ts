import { OptilearnError, type Plugin } from "@optilearn/core";
import { messageOf } from "@optilearn/tables/internal/files";
import { addPackageFallback } from "./fallback-packages.js";
import { locatePlugin, type Manifest } from "./locate-plugin.js";

export interface PluginModule {
  readonly plugin: Plugin;
  readonly exported: Readonly<Record<string, unknown>>;
  readonly manifest: Manifest | undefined;
}

/** Runs a plugin's module. `label` names it in errors. The registry checks the plugin itself. */
export async function importPlugin(module: string, label: string): Promise<PluginModule> {
  const refuse = (problem: string): OptilearnError =>
    new OptilearnError("invalid-plugin", `${label}: ${problem}`);
  const cannotLoad = (error: unknown): never => {
    const lacksImport = (error as NodeJS.ErrnoException | null)?.code === "ERR_MODULE_NOT_FOUND";
    const advice = lacksImport ? " Mend the import, or run `npm install` in its folder." : "";
    throw refuse(`could not load it: ${messageOf(error).replace(/\.$/, "")}.${advice}`);
  };
  const { url, manifest } = await locatePlugin(module).catch(cannotLoad);
  addPackageFallback(url);
  const exported = (await import(url).catch(cannotLoad)) as Record<string, unknown>;
  const plugin = exported.default as Plugin | undefined;
  if (typeof plugin !== "object" || typeof plugin?.name !== "string") {
    throw refuse(
      "its default export is not a plugin. End the module with " +
        "`export default definePlugin({ name, apiVersion: 1, parts })`.",
    );
  }
  return { plugin, exported, manifest };
}

/** Loads each path or package, as seen from the working directory. */
export async function loadPlugins(modules: readonly string[] = []): Promise<Plugin[]> {
  const plugins = new Set<Plugin>();
  for (const module of modules) {
    plugins.add((await importPlugin(module, `--plugin ${module}`)).plugin);
  }
  return [...plugins];
}
