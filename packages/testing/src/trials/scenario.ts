import {
  type Belief,
  type Capability,
  createLearner,
  type Features,
  type Outcome,
  type Registry,
  type Spec,
  type Study,
} from "@optilearn/core";
import type { Random } from "@optilearn/math";
import type { CheckTrial } from "../check-options.js";
import { times } from "../statistics.js";
import { altered } from "../subject.js";

/** A study that a part can run in, and the world behind it. */
export interface Scenario {
  readonly registry: Registry;
  readonly study: Study & { readonly policy: Spec; readonly budget: number };
  /** Whether decisions name rivals. */
  readonly duels: boolean;
  readonly draw: (trial: CheckTrial, random: Random) => Outcome;
  readonly context: ((random: Random) => Features) | undefined;
  readonly best: string | undefined;
}

export function withStudy(scenario: Scenario, changes: Partial<Scenario["study"]>): Scenario {
  return { ...scenario, study: { ...scenario.study, ...changes } };
}

export function isSpace(alternatives: Study["alternatives"]): alternatives is Spec {
  return typeof alternatives === "object" && "use" in alternatives;
}

/** Of listed alternatives. A space has none. */
export function idsOf(alternatives: Study["alternatives"]): string[] {
  if (typeof alternatives === "number") return times(alternatives, String);
  if (isSpace(alternatives)) return [];
  return alternatives.map((entry) => (typeof entry === "string" ? entry : entry.id));
}

/** A belief as its factory made it, with no learner between. */
export interface BareBelief {
  readonly belief: Belief;
  readonly offers: readonly Capability[];
}

/** A spec that makes the same belief, and hands it to `receive`. */
export function watchedBelief(
  registry: Registry,
  spec: Spec,
  receive: (bare: BareBelief) => void,
): Spec {
  const { part } = registry.find("belief", spec, "belief");
  return altered(part, spec, {
    create(options, setup) {
      const belief = part.create(options, setup) as Belief;
      const withheld = part.withholds?.(options, setup) ?? [];
      receive({ belief, offers: (part.offers ?? []).filter((c) => !withheld.includes(c)) });
      return belief;
    },
  });
}

export function bareBelief(registry: Registry, study: Study): BareBelief {
  let made: BareBelief | undefined;
  const belief = watchedBelief(registry, study.belief, (bare) => (made = bare));
  createLearner({ ...study, belief, policy: { use: "reference-explorer" }, seed: 0 }, { registry });
  return made!;
}

export function offerOf<Offer extends object>(
  { belief, offers }: BareBelief,
  capability: Capability<Offer>,
): Offer | undefined {
  return offers.some(({ name }) => name === capability.name) ? (belief as Offer) : undefined;
}
