import type { Features, Goal, Spec, Study } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { codeOf, errorOf, fingerprint } from "../check.js";
import type { CheckStudy } from "../check-options.js";
import { times } from "../statistics.js";
import { specOf, type Subject } from "../subject.js";
import { easyWorld } from "./easy-world.js";
import { Session } from "./session.js";
import { bareBelief, type Scenario } from "./scenario.js";

const listed = times(4, (i) => ({ id: "abcd"[i]!, features: times(4, (j) => Number(i === j)) }));
const line = { use: "box", parameters: { x: { min: 0, max: 1 } }, candidates: 8 };
const anyContext = (random: Random): Features => [random.uniform()];

/** Tried in turn, for parts that refuse the plainer ones. */
const settings: readonly CheckStudy[] = [
  { alternatives: listed },
  { alternatives: listed, objective: "cumulative" },
  { alternatives: listed, context: anyContext },
  { alternatives: [0, 3, 1, 2].map((x, i) => ({ id: "abcd"[i]!, features: [x] })) },
  { alternatives: line },
  { alternatives: line, objective: "cumulative" },
];

/** A plugin's own beliefs come first, as those that its policies were written for. */
function beliefsFor({ part, registry, siblings, settings }: Subject): Spec[] {
  const given = settings[part.id]?.study?.belief;
  if (part.kind === "belief") return [specOf(part, settings)];
  if (given) return [given];
  const all = new Set([...siblings, ...registry.registrations().map((entry) => entry.part)]);
  return [...all].filter(({ kind }) => kind === "belief").map((own) => specOf(own, settings));
}

/** Whether the belief learns only from comparisons. */
function needsRivals(scenario: Scenario): boolean {
  const session = new Session(scenario);
  if (session.ids.length < 2) return false;
  const means = (): string => fingerprint(session.explain().map(({ mean }) => mean));
  const before = means();
  const error = errorOf(() => times(8, (k) => session.observe(k % 2)));
  return error !== undefined || means() === before;
}

function policyFor({ part, settings }: Subject): Spec {
  const spec = specOf(part, settings);
  if (part.kind === "belief") return { use: "reference-explorer" };
  if (part.kind !== "selector") return spec;
  return { use: "select", scorer: { use: "reference-scorer" }, selector: spec };
}

/** The scenario for one belief and setting. It throws if a learner cannot be made there. */
export function scenarioWith(subject: Subject, belief: Spec, setting: CheckStudy): Scenario {
  const { registry, part } = subject;
  const { draw, context, best, ...given } = setting;
  const study = {
    ...(given as Study),
    belief,
    policy: policyFor(subject),
    budget: given.budget ?? 40,
  };
  const scenario: Scenario = {
    registry,
    study,
    duels: false,
    draw: draw ?? easyWorld(registry, study, bareBelief(registry, study)),
    context,
    best,
  };
  const session = new Session(scenario);
  if (part.kind !== "belief") {
    let duels = false;
    errorOf(() => (duels = session.play(3).some(({ against }) => against)));
    return { ...scenario, duels };
  }
  if (!needsRivals(scenario)) return scenario;
  const policy = { use: "reference-explorer", duels: true };
  return { ...scenario, study: { ...study, policy }, duels: true };
}

export interface PartPlacement {
  readonly scenario: Scenario;
  readonly setting: CheckStudy;
}

/** The first scenario on which the part runs, or else the first on which it can be made. */
function search(subject: Subject): PartPlacement {
  const own = subject.settings[subject.part.id]?.study;
  let fallback: PartPlacement | undefined;
  const refusals: Error[] = [];
  for (const usual of settings) {
    for (const belief of beliefsFor(subject)) {
      const ofBelief = subject.settings[belief.use]?.study;
      const setting = { ...usual, ...ofBelief, ...own };
      let placement: PartPlacement | undefined;
      const error = errorOf(() => {
        placement = { scenario: scenarioWith(subject, belief, setting), setting };
        new Session(placement.scenario).play(6);
      });
      if (!error) return placement!;
      fallback ??= placement;
      refusals.push(error);
    }
  }
  if (fallback) return fallback;
  const cause = refusals.find((error) => codeOf(error) !== "missing-capability") ?? refusals[0]!;
  throw new Error(
    `No learner could be made with it. ${cause.message} If it needs options or a particular study, give them under parts["${subject.part.id}"].`,
    { cause },
  );
}

const placements = new WeakMap<Subject, PartPlacement>();

export function placementOf(subject: Subject): PartPlacement {
  if (!placements.has(subject)) placements.set(subject, search(subject));
  return placements.get(subject)!;
}

export function scenarioOf(subject: Subject, goal?: Goal): Scenario {
  const { scenario, setting } = placementOf(subject);
  return goal ? scenarioWith(subject, scenario.study.belief, { ...setting, goal }) : scenario;
}
