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
import type { PartBuilder, ResolvedPart } from "./part-builder.js";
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
    readonly parts: PartBuilder,
    private readonly frame: PolicyFrame,
  ) {}

  policy(given: unknown, path: string): CheckedPolicy {
    const spec = decode(partField("policy"), given, path);
    const { parts } = this;
    const isSchedule = (inner: Spec): boolean =>
      inner !== spec && parts.registry.isOfKind("schedule", inner);
    const schedules: Schedule[] = [];
    replaceSchedules(spec, path, isSchedule, (inner, where) =>
      schedules.push(this.make<Schedule>(parts.resolve("schedule", inner, where), "valueAt")),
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
    const resolved = this.parts.resolve("policy", spec, path);
    const policy =
      resolved.part.kind === "scorer"
        ? new ScoredPolicy(this.#scorer(resolved))
        : this.make<Policy>(resolved, "choose");
    return new CheckedPolicy(policy, resolved.label, resolved.spec);
  }

  scorer(spec: unknown, path: string): CheckedScorer {
    return this.#scorer(this.parts.resolve("scorer", spec, path));
  }

  selector(spec: unknown, path: string): Selector {
    const resolved = this.parts.resolve("selector", spec, path);
    const selector = this.make<Selector>(resolved, "weigh");
    return {
      weigh(scores, situation, into) {
        try {
          selector.weigh(scores, situation, into);
        } catch (error) {
          throw blame(resolved.label, error);
        }
        checkProbabilities(resolved.label, into, situation);
      },
    };
  }

  /** Makes any part that is set up as a policy is, and that must have the given method. */
  make<Product>(resolved: ResolvedPart, method: keyof Product & string): Product {
    const { part, path, label } = resolved;
    const { parts, frame } = this;
    const who = `The ${label}`;
    const needs = part.needs ?? [];
    requireOf(frame.belief, needs, who, parts.registry);
    const below = (option: string): string => (option === "" ? path : `${path}.${option}`);
    return parts.make<Product, PolicySetup>(resolved, [method], (setup) => ({
      ...setup,
      ...frame,
      require: (need) => requireOf(frame.belief, [...needs, need], who, parts.registry),
      policy: (spec, option) => this.policy(spec, below(option)),
      scorer: (spec, option) => this.scorer(spec, below(option)),
      selector: (spec, option) => this.selector(spec, below(option)),
    }));
  }

  #scorer(resolved: ResolvedPart): CheckedScorer {
    return new CheckedScorer(this.make<Scorer>(resolved, "score"), resolved.label);
  }
}
