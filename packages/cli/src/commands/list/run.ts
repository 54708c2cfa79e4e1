import { type CatalogueEntry, didYouMean, OptilearnError } from "@optilearn/core";
import { quoted } from "@optilearn/tables/internal/text";
import { createRegistry } from "optilearn";
import { loadPlugins } from "../../parts/load-plugins.js";
import type { Terminal } from "../../terminal/terminal.js";
import type { OutputFlags } from "../flags.js";
import { isPolicy, plural } from "./arrange.js";
import { catalogueText } from "./catalogue-text.js";

function select(catalogue: readonly CatalogueEntry[], name: string): CatalogueEntry[] {
  const names = ({ id, kind }: CatalogueEntry): string[] => [
    id,
    kind,
    plural(kind),
    ...(isPolicy(kind) ? ["policy", "policies"] : []),
  ];
  const wanted = name.toLowerCase().replaceAll(" ", "-");
  const entries = catalogue.filter((entry) => names(entry).includes(wanted));
  if (entries.length > 0) return entries;
  throw new OptilearnError(
    "invalid-option",
    `There is no part ${quoted(name)}.${didYouMean(name, catalogue.flatMap(names))} ` +
      "`optilearn list` shows them all.",
  );
}

export async function runList(
  id: string | undefined,
  flags: OutputFlags,
  terminal: Terminal,
): Promise<void> {
  const registry = createRegistry({ plugins: await loadPlugins(flags.plugin) });
  const catalogue = registry.catalogue();
  const entries = id === undefined ? catalogue : select(catalogue, id);
  if (flags.json) terminal.printJson(entries);
  else terminal.print(catalogueText(entries, catalogue));
}
