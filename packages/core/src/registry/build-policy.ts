import { blame } from "../errors/optilearn-error.js";
import { decode } from "../options/field.js";
import { part as partField, type Spec } from "../options/spec.js";
import { CheckedPolicy, checkProbabilities } from "../policy/checked-policy.js";
import { CheckedScorer } from "../policy/checked-scorer.js";
import type { Policy, Scorer, Selector } from "../policy/policy.js";
import { ScoredPolicy } from "../policy/scored-policy.js";
import type { Schedule } from "../schedules/schedule.js";
import { ScheduledPolicy } from "../schedules/scheduled-policy.js";
import { replaceSchedules } from "../schedules/template.js";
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

  policy(given: unknown, path: string): CheckedPolicy {
    const spec = decode(partField("policy"), given, path);
    const { assembly } = this;
    const isSchedule = (inner: Spec): boolean =>
      inner !== spec && assembly.registry.isOfKind("schedule", inner);
    const schedules: Schedule[] = [];
    replaceSchedules(spec, path, isSchedule, (inner, where) =>
      schedules.push(this.make<Schedule>(assembly.plan("schedule", inner, where), "valueAt")),
    );
    if (schedules.length === 0) return this.#fixedPolicy(spec, path);

    const policy = new ScheduledPolicy(schedules, (values) => {
      const queue = [...values];
      return this.#fixedPolicy(
        replaceSchedules(spec, path, isSchedule, () => queue.shift()),
        path,
      );
    });
    const copy = replaceSchedules(
      spec,
      path,
      () => false,
      () => undefined,
    ) as Spec;
    return new CheckedPolicy(policy, policy.label, copy);
  }

  #fixedPolicy(spec: unknown, path: string): CheckedPolicy {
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
