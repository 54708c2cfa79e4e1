import { blame } from "../errors/optilearn-error.js";
import { CheckedPolicy, checkProbabilities } from "../policy/checked-policy.js";
import { CheckedScorer } from "../policy/checked-scorer.js";
import type { Policy, Scorer, Selector } from "../policy/policy.js";
import { ScoredPolicy } from "../policy/scored-policy.js";
import type { Assembly, Blueprint } from "./assembly.js";
import type { PolicySetup } from "./define.js";
import { requireOf } from "./pairing.js";

/** What a policy is told about its study when it is built. */
export type PolicyFrame = Pick<
  PolicySetup,
  "belief" | "alternatives" | "space" | "objective" | "budget" | "sign"
>;

/** Builds policies, and the parts nested in them, for one belief. */
export class PolicyBuilder {
  constructor(
    readonly assembly: Assembly,
    private readonly frame: PolicyFrame,
  ) {}

  policy(spec: unknown, path: string): CheckedPolicy {
    const blueprint = this.assembly.plan("policy", spec, path);
    const policy =
      blueprint.part.kind === "scorer"
        ? new ScoredPolicy(this.#scorer(blueprint))
        : this.make<Policy>(blueprint, "choose");
    return new CheckedPolicy(policy, blueprint.label, blueprint.spec);
  }

  scorer(spec: unknown, path: string): CheckedScorer {
    return this.#scorer(this.assembly.plan("scorer", spec, path));
  }

  selector(spec: unknown, path: string): Selector {
    const blueprint = this.assembly.plan("selector", spec, path);
    const selector = this.make<Selector>(blueprint, "weigh");
    return {
      weigh(scores, situation, into) {
        try {
          selector.weigh(scores, situation, into);
        } catch (error) {
          throw blame(blueprint.label, error);
        }
        checkProbabilities(blueprint.label, into, situation);
      },
    };
  }

  /** Makes any part that is set up as a policy is, and that must have the given method. */
  make<Product>(blueprint: Blueprint, method: keyof Product & string): Product {
    const { part, path, label } = blueprint;
    const { assembly, frame } = this;
    const who = `The ${label}`;
    const needs = part.needs ?? [];
    requireOf(frame.belief, needs, who, assembly.registry);
    const below = (option: string): string => (option === "" ? path : `${path}.${option}`);
    return assembly.make<Product, PolicySetup>(blueprint, [method], (setup) => ({
      ...setup,
      ...frame,
      require: (need) => requireOf(frame.belief, [...needs, need], who, assembly.registry),
      policy: (spec, option) => this.policy(spec, below(option)),
      scorer: (spec, option) => this.scorer(spec, below(option)),
      selector: (spec, option) => this.selector(spec, below(option)),
    }));
  }

  #scorer(blueprint: Blueprint): CheckedScorer {
    return new CheckedScorer(this.make<Scorer>(blueprint, "score"), blueprint.label);
  }
}
