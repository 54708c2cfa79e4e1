// How the catalogue is put to a reader, in `list` and in the docs.
import type { CatalogueEntry } from "@optilearn/core";

const usualKinds =
  "belief policy scorer selector schedule stopping-rule space problem metric".split(" ");

export function plural(kind: string): string {
  return `${kind.replace(/y$/, "ie")}s`;
}

export function isPolicy(kind: string): boolean {
  return kind === "policy" || kind === "scorer";
}

/** The kinds that are present: a learner's parts, then an experiment's, then plugins' own. */
export function inReadingOrder(entries: readonly CatalogueEntry[]): string[] {
  const present = entries.map(({ kind }) => kind);
  return [...new Set([...usualKinds.filter((kind) => present.includes(kind)), ...present])];
}

/** What a part suits, as phrases to join with commas: by its exceptions, where they are fewer. */
export function suitsInBrief(
  { kind, suits }: CatalogueEntry,
  catalogue: readonly CatalogueEntry[],
): readonly string[] {
  const partner = kind === "belief" ? "policy" : "belief";
  const [first, ...rest] = catalogue
    .filter((other) => (kind === "belief" ? isPolicy(other.kind) : other.kind === partner))
    .map(({ id }) => id)
    .filter((id) => !suits.includes(id));
  if (first === undefined) return [`every ${partner}`];
  return rest.length + 1 < suits.length ? [`every ${partner} but ${first}`, ...rest] : suits;
}
