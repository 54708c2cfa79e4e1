import type { Candidates, RowDescription } from "../candidates/candidates.js";

/** What every kind of plan says about its rows. Names are listed, as a record reorders "2" and "1". */
export interface SuggestedRows {
  readonly columns: { readonly id?: string; readonly features: readonly string[] };
  readonly suggestions: readonly RowDescription[];
}

export function columnsOf({ id, features }: Candidates): SuggestedRows["columns"] {
  return { ...(id && { id: id.name }), features: features.map(({ name }) => name) };
}
