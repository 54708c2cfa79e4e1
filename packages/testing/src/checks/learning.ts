import type { Belief, Capability, Spec } from "@optilearn/core";
import { errorOf, fingerprint, insist, type Rule, standDown } from "../check.js";
import { averageOf, figure, times } from "../statistics.js";
import { altered, type Subject } from "../subject.js";
import { scenarioOf } from "../trials/find-scenario.js";
import { meritOn } from "../trials/merit.js";
import { Session } from "../trials/session.js";
import { bareBelief, withStudy, type Scenario } from "../trials/scenario.js";

/** Of 13 runs. A part that succeeds nine times in ten loses that vote once in 10,000. */
const majority = 7;

function insistLearns(scenario: Scenario): void {
  const merit = meritOn(scenario);
  if (!merit) standDown("No alternative of the study is better than another.");
  const { budget, goal = "maximize", belief } = scenario.study;
  let [found, missed] = [0, 0];
  while (found < majority && missed < majority) {
    const session = new Session(scenario, 1 + found + missed);
    session.play(budget);
    if (merit(session.recommend()) > 0.5) found++;
    else missed++;
  }
  insist(
    found === majority,
    `With the belief "${belief.use}", the goal "${goal}" and ${budget} decisions, it missed a clear best in ${missed} of ${found + missed} runs.`,
  );
}

export const learns: Rule<Subject> = {
  name: "learns",
  remedy:
    "Check the signs, and that every alternative gets tried. If it needs more data or other outcomes, set study.budget or study.draw.",
  verify: (subject) => insistLearns(scenarioOf(subject)),
};

/** The negated values, learnt from the same outcomes. */
function negated(belief: Belief, offers: readonly Capability[]): Belief {
  return new Proxy(belief, {
    get(_, member: string): unknown {
      if (member === "means") return Float64Array.from(belief.means, (mean) => -mean);
      if (member === "fallsWithOutcomes") return !belief.fallsWithOutcomes;
      if (member === "fork") return () => negated(belief.fork(), offers);
      const capability = offers.find(({ members }) => members.includes(member));
      const owner = capability?.mirror?.(belief) ?? belief;
      const value: unknown = Reflect.get(owner, member);
      return typeof value === "function" ? value.bind(owner) : value;
    },
  });
}

function negatedSpec({ registry, study }: Scenario): Spec {
  const { part } = registry.find("belief", study.belief, "belief");
  return altered(part, study.belief, {
    create: (options, setup) => negated(part.create(options, setup) as Belief, part.offers ?? []),
  });
}

/** Whether the opposite goal, on the negated values, gives the very same choices. */
function mirrorsExactly(scenario: Scenario): boolean {
  const goal = scenario.study.goal === "minimize" ? "maximize" : "minimize";
  const mirrored = withStudy(scenario, { goal, belief: negatedSpec(scenario) });
  const choices = (on: Scenario): string => fingerprint(new Session(on).play(16));
  let isSame = false;
  errorOf(() => (isSame = choices(scenario) === choices(mirrored)));
  return isSame;
}

export const policyMirrors: Rule<Subject> = {
  name: "minimising-mirrors",
  remedy:
    "Always maximise: the belief and rewards arrive already mirrored. Use `sign` only on options that are in the user's units.",
  verify(subject) {
    if (mirrorsExactly(scenarioOf(subject))) return;
    // An option in the user's units rightly breaks the symmetry. It must not reverse the aim.
    const edges = (["maximize", "minimize"] as const).map((goal) => {
      const scenario = scenarioOf(subject, goal);
      const merit = meritOn({ ...scenario, best: undefined }) ?? (() => 0);
      const run = (seed: number): number[] => new Session(scenario, seed).play(40).map(merit);
      return averageOf(times(12, (seed) => averageOf(run(seed)).mean));
    });
    const [up, down] = edges.map(({ mean, error }) => (Math.abs(mean) > 4 * error ? mean : 0));
    insist(
      up! * down! >= 0,
      `On a scale where chance is 0 and the best is 1, its choices score ${figure(up!)} when maximising and ${figure(down!)} when minimising.`,
    );
  },
};

export const beliefMirrors: Rule<Subject> = {
  name: "minimising-mirrors",
  remedy:
    "Keep the belief in the user's own sign, and make each capability's `mirror` return all its members, for the negated values.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    const { belief, offers } = bareBelief(scenario.registry, scenario.study);
    for (const capability of offers) {
      const mirror = capability.mirror?.(belief);
      const missing = mirror && capability.members.find((member) => !(member in mirror));
      insist(!missing, `The mirror of "${capability.name}" lacks the member "${missing}".`);
    }
    if (scenario.best !== undefined || subject.settings[subject.part.id]?.study?.draw) return;
    insistLearns(scenarioOf(subject, scenario.study.goal === "minimize" ? "maximize" : "minimize"));
  },
};
