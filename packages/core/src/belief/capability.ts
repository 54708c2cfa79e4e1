/** One small thing that a belief may be able to do, whose members are those of `Offer`. */
export interface Capability<Offer extends object = object> {
  /** Capabilities are told apart by name, so a plugin should put its own name in front. */
  readonly name: string;
  readonly summary: string;
  readonly members: readonly string[];
  /**
   * The same offer about the negated values, which is what a policy sees when the user minimises.
   * A capability that changes the belief has none, and only the learner may use it.
   */
  mirror?(offer: Offer): Offer;
  /** Carries the type. It is never present. */
  readonly _offer?: Offer;
}

/** A capability, or a list of which any one will do. */
export type Need = Capability | readonly Capability[];

/** Everything that a list of capabilities asks of a belief. */
export type Offers<List extends readonly Capability[]> = List extends readonly [
  Capability<infer First>,
  ...infer Rest extends readonly Capability[],
]
  ? First & Offers<Rest>
  : unknown;

export function defineCapability<Offer extends object>(
  definition: Capability<Offer> & { readonly members: readonly (keyof Offer)[] },
): Capability<Offer> {
  return definition;
}

export function alternativesOf(need: Need): readonly Capability[] {
  return "name" in need ? [need] : need;
}

/** The mirror of an offer that does not depend on the sign of the values. */
export function unchanged<Offer>(offer: Offer): Offer {
  return offer;
}
