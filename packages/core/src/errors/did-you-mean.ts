import { distance } from "fastest-levenshtein";

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is plausibly meant. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, typed.length / 2) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const overlaps = typed.length > 2 && (known.includes(typed) || typed.includes(known));
    const edits = Math.min(distance(typed, known), overlaps && known.length > 2 ? 2.5 : Infinity);
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? "" : ` Did you mean ${JSON.stringify(nearest)}?`;
}
