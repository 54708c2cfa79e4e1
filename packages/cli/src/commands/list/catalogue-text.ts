import type { CatalogueEntry } from "@optilearn/core";
import { inReadingOrder, plural, suitsInBrief } from "./arrange.js";
import { optionTexts } from "./option-text.js";

const width = 100;

function heading(kind: string): string {
  const title = plural(kind).replaceAll("-", " ").toUpperCase();
  return title + (kind === "scorer" ? " (each also serves as a policy)" : "");
}

/** `text` after `lead`, wrapped so that later lines hang under its start. */
function hanging(lead: string, text: string): string {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const last = lines.at(-1);
    if (last === undefined || lead.length + last.length + word.length >= width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

function entryText(entry: CatalogueEntry): string {
  const { id, kind, policyClass, plugin, summary, needs, offers, suits } = entry;
  const facts = [kind, policyClass, plugin && `from ${plugin}`].filter(Boolean);
  const options = optionTexts(entry.options);
  const nameWidth = Math.max(0, ...options.map(([name]) => name.length));
  return [
    `${id}  (${facts.join(", ")})`,
    hanging("  ", summary),
    ...options.map(([name, text], i) =>
      hanging(`  ${(i === 0 ? "options" : "").padEnd(9)}${name.padEnd(nameWidth + 2)}`, text),
    ),
    ...Object.entries({ needs, offers, suits })
      .filter(([, names]) => names.length > 0)
      .map(([label, names]) => hanging(`  ${label.padEnd(9)}`, names.join(", "))),
  ].join("\n");
}

/** `entries` are some or all of `catalogue`. A part shown alone names everything that it suits. */
export function catalogueText(
  entries: readonly CatalogueEntry[],
  catalogue: readonly CatalogueEntry[],
): string {
  const kinds = inReadingOrder(entries);
  const shortened = (entry: CatalogueEntry): CatalogueEntry =>
    entries.length > 1 ? { ...entry, suits: suitsInBrief(entry, catalogue) } : entry;
  return kinds
    .flatMap((kind) => [
      ...(kinds.length > 1 ? [heading(kind)] : []),
      ...entries
        .filter((entry) => entry.kind === kind)
        .map(shortened)
        .map(entryText),
    ])
    .join("\n\n");
}
