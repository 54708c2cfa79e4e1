import {
  type AnyField,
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
  const part = defineScorer<Options>({
    ...definition,
    policyClass: "PFA",
    create(options, setup) {
      const expected = start(options).length;
      const weights = options.weights as readonly number[];
      if (weights.length !== expected) {
        setup.refuse("weights", `has ${weights.length} numbers; expected ${expected}`);
      }
      return create({ ...options, weights }, setup);
    },
  });
  const { rules } = part.codec;
  const validate: AnyField["rules"]["validate"] = (value, context) => {
    const result = rules.validate(value, context);
    if (!("right" in result)) return result;
    const options = result.right as ValuesOf<Options>;
    return { ...result, right: { ...options, weights: options.weights ?? [...start(options)] } };
  };
  return Object.assign(part, { codec: { ...part.codec, rules: { ...rules, validate } } });
}
