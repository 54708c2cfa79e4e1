import type { Belief } from "../belief/belief.js";
import type { Capability, Need, Offers } from "../belief/capability.js";
import type { BeliefView } from "../belief/view.js";
import type { Alternatives, Objective } from "../model/situation.js";
import type { InputsOf, Shape, ValuesOf } from "../options/compound-fields.js";
import type { Schedulable } from "../options/schedulable.js";
import type { Spec } from "../options/spec.js";
import type { CheckedPolicy } from "../policy/checked-policy.js";
import type { CheckedScorer } from "../policy/checked-scorer.js";
import type { Policy, PolicyClass, Scorer, Selector } from "../policy/policy.js";
import type { Space } from "../spaces/space.js";
import { definePart, type Definition, type PartFactory, type Setup } from "./definition.js";
import type { BeliefFrame } from "./part.js";

export interface BeliefSetup extends Setup, BeliefFrame {
  /** Spreads a per-alternative option over the alternatives, or refuses its length. */
  readonly perAlternative: (option: string, value: number | readonly number[]) => Float64Array;
}

export interface PolicySetup extends Setup {
  /** For asking what it offers. Read its values from the situation. */
  readonly belief: Pick<BeliefView, "has" | "label">;
  /** A live list, which grows with the run. */
  readonly alternatives: Alternatives;
  /** Where the alternatives are sampled from, if they are. Any point of it may be chosen. */
  readonly space: Space | undefined;
  readonly objective: Objective;
  /** Infinite when there is none. */
  readonly budget: number;
  /** −1 when minimising. Multiply by it an option that is in the user's units of value. */
  readonly sign: 1 | -1;
  /** Refuses the pairing unless the belief meets a need that depends on the options. */
  readonly require: (need: Need) => void;
  /** Each builds a nested part. `option` is where its spec stood, for error messages. */
  readonly policy: (spec: Spec, option: string) => CheckedPolicy;
  readonly scorer: (spec: Spec, option: string) => CheckedScorer;
  readonly selector: (spec: Spec, option: string) => Selector;
}

export interface BeliefDefinition<
  Options extends Shape,
  List extends readonly Capability[],
> extends Definition<Options, BeliefSetup, Belief & NoInfer<Offers<List>>> {
  readonly offers: List;
  /** Those of `offers` that some options or some studies rule out. */
  readonly withholds?: (options: ValuesOf<Options>, study?: BeliefFrame) => readonly Capability[];
}

export interface PolicyDefinition<Options extends Shape, Product> extends Definition<
  Options,
  PolicySetup,
  Product
> {
  /** Left out by a part that only joins others. */
  readonly policyClass?: PolicyClass;
  /** What it needs of a belief beyond means. Any other pairing is refused at construction. */
  readonly needs?: readonly Need[];
}

export function defineBelief<Options extends Shape, const List extends readonly Capability[]>(
  definition: BeliefDefinition<Options, List>,
): PartFactory<InputsOf<Options>> {
  return definePart("belief", definition);
}

export function definePolicy<Options extends Shape>(
  definition: PolicyDefinition<Options, Policy>,
): PartFactory<Schedulable<InputsOf<Options>>> {
  return definePart("policy", definition);
}

export function defineScorer<Options extends Shape>(
  definition: PolicyDefinition<Options, Scorer>,
): PartFactory<Schedulable<InputsOf<Options>>> {
  return definePart("scorer", definition);
}

export function defineSelector<Options extends Shape>(
  definition: Definition<Options, PolicySetup, Selector>,
): PartFactory<Schedulable<InputsOf<Options>>> {
  return definePart("selector", definition);
}
