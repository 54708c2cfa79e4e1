import type { Belief, Capability, Spec } from "@optilearn/core";
import { errorOf, fingerprint, insist, type Rule, standDown } from "../check.js";
import { averageOf, figure, times } from "../statistics.js";
import { altered, type Subject } from "../subject.js";
import { stageOf } from "../trials/find-stage.js";
import { meritOn } from "../trials/merit.js";
import { Session } from "../trials/session.js";
import { bareBelief, restaged, type Stage } from "../trials/stage.js";

/** Of 13 runs. A part that succeeds nine times in ten loses that vote once in 10,000. */
const majority = 7;

function insistLearns(stage: Stage): void {
  const merit = meritOn(stage);
  if (!merit) standDown("No alternative of the study is better than another.");
  const { budget, goal = "maximize", belief } = stage.study;
  let [found, missed] = [0, 0];
  while (found < majority && missed < majority) {
    const session = new Session(stage, 1 + found + missed);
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
  verify: (subject) => insistLearns(stageOf(subject)),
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

function negatedSpec({ registry, study }: Stage): Spec {
  const { part } = registry.find("belief", study.belief, "belief");
  return altered(part, study.belief, {
    create: (options, setup) => negated(part.create(options, setup) as Belief, part.offers ?? []),
  });
}

/** Whether the opposite goal, on the negated values, gives the very same choices. */
function mirrorsExactly(stage: Stage): boolean {
  const goal = stage.study.goal === "minimize" ? "maximize" : "minimize";
  const mirrored = restaged(stage, { goal, belief: negatedSpec(stage) });
  const choices = (on: Stage): string => fingerprint(new Session(on).play(16));
  let isSame = false;
  errorOf(() => (isSame = choices(stage) === choices(mirrored)));
  return isSame;
}

export const policyMirrors: Rule<Subject> = {
  name: "minimising-mirrors",
  remedy:
    "Always maximise: the belief and rewards arrive already mirrored. Use `sign` only on options that are in the user's units.",
  verify(subject) {
    if (mirrorsExactly(stageOf(subject))) return;
    // An option in the user's units rightly breaks the symmetry. It must not reverse the aim.
    const edges = (["maximize", "minimize"] as const).map((goal) => {
      const stage = stageOf(subject, goal);
      const merit = meritOn({ ...stage, best: undefined }) ?? (() => 0);
      const run = (seed: number): number[] => new Session(stage, seed).play(40).map(merit);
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
    const stage = stageOf(subject);
    const { belief, offers } = bareBelief(stage.registry, stage.study);
    for (const capability of offers) {
      const mirror = capability.mirror?.(belief);
      const missing = mirror && capability.members.find((member) => !(member in mirror));
      insist(!missing, `The mirror of "${capability.name}" lacks the member "${missing}".`);
    }
    if (stage.best !== undefined || subject.settings[subject.part.id]?.study?.draw) return;
    insistLearns(stageOf(subject, stage.study.goal === "minimize" ? "maximize" : "minimize"));
  },
};
