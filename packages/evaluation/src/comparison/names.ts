import { OptilearnError, type Spec } from "@optilearn/core";

/** `ucb (theta 2)`: the id, with those options that are short enough to read. */
function nameOf({ use, ...options }: Spec): string {
  const short = Object.entries(options).flatMap(([key, value]) =>
    typeof value === "object" || typeof value === "function" || value === undefined
      ? []
      : [`${key} ${JSON.stringify(value).replaceAll('"', "")}`],
  );
  return short.length === 0 ? use : `${use} (${short.join(", ")})`;
}

/** The names given, and for the rest names made from their specs, numbered where they clash. */
export function distinctNames<Entry extends { readonly name?: string | undefined }>(
  entries: readonly Entry[],
  specsOf: (entry: Entry) => readonly (Spec | undefined)[],
  path: string,
): string[] {
  const taken = new Set<string>();
  for (const [i, { name }] of entries.entries()) {
    if (name === undefined) continue;
    if (taken.has(name)) {
      const message = `${path}[${i}] has the name ${JSON.stringify(name)}, which is taken; expected each once.`;
      throw new OptilearnError("invalid-option", message);
    }
    taken.add(name);
  }
  return entries.map((entry) => {
    if (entry.name !== undefined) return entry.name;
    const [own, belief] = specsOf(entry);
    const stem = nameOf(own!) + (belief ? ` with ${belief.use}` : "");
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem} #${copy}`;
    taken.add(name);
    return name;
  });
}
