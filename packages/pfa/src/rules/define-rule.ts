import {
  defineScorer,
  field,
  type PolicyDefinition,
  type Scorer,
  type Shape,
  type ValuesOf,
} from "@optilearn/core";

/** The limit keeps every score finite. */
export const weightsField = field.list(field.number({ min: -1e100, max: 1e100 })).optional();

type Weighted = Shape & { readonly weights: typeof weightsField };

interface RuleDefinition<Options extends Weighted> extends Omit<
  PolicyDefinition<Options, Scorer>,
  "create" | "policyClass"
> {
  /** The untuned weights, whose number may depend on the other options. */
  readonly start: (options: ValuesOf<Options>) => readonly number[];
  readonly create: (
    options: ValuesOf<Options> & { readonly weights: readonly number[] },
    setup: Parameters<PolicyDefinition<Options, Scorer>["create"]>[1],
  ) => Scorer;
}

/**
 * Defines a scorer with a flat list of `weights`. Decoding fills them in like any other default,
 * so that a tuner can read from the decoded spec how many there are and where to start.
 */
export function defineRule<Options extends Weighted>({
  start,
  create,
  ...definition
}: RuleDefinition<Options>): ReturnType<typeof defineScorer<Options>> {
  return defineScorer<Options>({
    ...definition,
    policyClass: "PFA",
    defaults: (options) => ({ ...options, weights: [...start(options)] }),
    create(options, setup) {
      const expected = start(options).length;
      const weights = options.weights as readonly number[];
      if (weights.length !== expected) {
        setup.refuse("weights", `has ${weights.length} numbers; expected ${expected}`);
      }
      return create({ ...options, weights }, setup);
    },
  });
}
