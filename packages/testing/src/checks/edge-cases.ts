import { countUpdates, growth } from "@optilearn/core";
import { codeOf, errorOf, insist, insistSame, type Rule, standDown } from "../check.js";
import type { Subject } from "../subject.js";
import { takesAll } from "../trials/easy-world.js";
import { scenarioOf } from "../trials/find-scenario.js";
import { Session } from "../trials/session.js";
import {
  bareBelief,
  idsOf,
  isSpace,
  offerOf,
  withStudy,
  type Scenario,
} from "../trials/scenario.js";
import { refusesNanOptions } from "./options.js";

export const inSpace = "It is tried on a space, which has no fixed list of alternatives.";

function insistSound(session: Session, when: string): void {
  for (const { alternative, mean, score } of session.explain()) {
    insist(Number.isFinite(mean), `${when}, the mean of "${alternative}" is ${mean}.`);
    insist(!Number.isNaN(score), `${when}, the score of "${alternative}" is NaN.`);
  }
  session.recommend(20);
}

export const refusesNan: Rule<Subject> = {
  ...refusesNanOptions,
  verify(subject) {
    refusesNanOptions.verify(subject);
    const [clean, tried] = [[], [NaN, Infinity]].map((outcomes) => {
      const session = new Session(scenarioOf(subject));
      const decision = session.ask();
      for (const outcome of outcomes) {
        const refusal = errorOf(() => session.learner.tell(decision.id, outcome));
        insist(refusal !== undefined, `An outcome of ${outcome} was taken.`);
      }
      session.tell(decision);
      return session.play(3);
    });
    insistSame(clean, tried, "A refused outcome changed the decisions after it.");
  },
};

export const noData: Rule<Subject> = {
  name: "no-data",
  remedy: "Allow for counts of 0 and infinite variances: look for 0 / 0, log(0) and ∞ − ∞.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    const session = new Session(scenario);
    insistSound(session, "With no data");
    session.learner.askBatch(Math.min(3, scenario.study.budget), { context: session.context });
    insistSound(session, "With only pending decisions");
  },
};

export const oneAlternative: Rule<Subject> = {
  name: "one-alternative",
  remedy: "Allow for there being no rival: no second best, and log(1) = 0.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    const { alternatives } = scenario.study;
    if (isSpace(alternatives)) standDown(inSpace);
    if (scenario.duels && subject.part.kind === "belief")
      standDown("It learns only from comparisons.");
    const lone = withStudy(scenario, {
      alternatives: typeof alternatives === "number" ? 1 : alternatives.slice(0, 1),
    });
    // Options such as a graph may fix the number of alternatives. Then the rest are retired.
    const isFixed =
      codeOf(errorOf(() => new Session(lone))) === "invalid-option" ||
      subject.settings[subject.part.id]?.study?.draw !== undefined;
    const session = new Session(isFixed ? scenario : lone);
    for (const id of session.ids.slice(1)) session.learner.retire(id);
    session.play(4);
    insistSound(session, "With one alternative");
  },
};

export const hugeMeans: Rule<Subject> = {
  name: "huge-means",
  remedy: "Subtract the largest value before Math.exp, and keep products as sums of logarithms.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    if (isSpace(scenario.study.alternatives)) standDown(inSpace);
    const bare = bareBelief(scenario.registry, scenario.study);
    const takesCounts = offerOf(bare, countUpdates) && takesAll(bare, [0, 1]);
    const cases = [
      (i: number) => 1e9 * (1 + (i % 2)),
      (i: number) => -1e9 * (1 + (i % 2)),
      ...(takesCounts ? [(i: number) => ({ successes: 1e6 * (1 + (i % 2)), trials: 1e7 })] : []),
    ];
    const taken = cases.filter((outcomeAt) => {
      const session = new Session(scenario);
      const refusal = errorOf(() =>
        session.ids.forEach((_, i) => session.observe(i, outcomeAt(i))),
      );
      if (refusal) return false;
      session.play(2);
      insistSound(session, `After outcomes such as ${JSON.stringify(outcomeAt(0))}`);
      return true;
    });
    if (taken.length === 0) standDown("It takes no huge outcomes or counts.");
  },
};

/** A world written for the listed alternatives, in which any other behaves as the first. */
function withNewcomer(scenario: Scenario): Scenario {
  const ids = idsOf(scenario.study.alternatives);
  const known = (index: number): number => (index < ids.length ? index : 0);
  return {
    ...scenario,
    draw(trial, random) {
      const against = trial.against?.map(known);
      if (trial.index < ids.length) return scenario.draw({ ...trial, against }, random);
      const outcome = scenario.draw({ ...trial, alternative: ids[0]!, index: 0, against }, random);
      return typeof outcome === "object" && "value" in outcome ? outcome.value : outcome;
    },
  };
}

export const addAndRetire: Rule<Subject> = {
  name: "add-and-retire",
  remedy:
    "Keep state by position, and grow it when `alternatives.size` does (in a belief, in `add`). A retired alternative keeps its position.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    if (isSpace(scenario.study.alternatives)) standDown(inSpace);
    const bare = bareBelief(scenario.registry, scenario.study);
    const session = new Session(withNewcomer(scenario));
    const { ids } = session;
    session.play(6);
    const before = session.explain().map(({ mean }) => mean);
    if (offerOf(bare, growth)) {
      const features = session.featuresAt(0);
      const error = errorOf(() => session.learner.add({ id: "newcomer", features }));
      if (error && codeOf(error) !== "invalid-option") throw error;
      if (!error) ids.push("newcomer");
    }
    const { length } = session.explain();
    insistSound(session, "After an alternative was added");
    if (subject.part.kind === "belief" && length > before.length) {
      const after = session.explain().map(({ mean }) => mean);
      const spread = Math.max(...before) - Math.min(...before);
      insist(
        before.every((mean, i) => Math.abs(after[i]! - mean) <= spread / 2 + 1e-9),
        "Adding an alternative moved the means of the others.",
      );
    }
    session.play(2, ids.slice(scenario.duels ? -2 : -1));
    session.play(4);
    if (ids.length > 1) session.learner.retire(ids[0]!);
    session.play(3);
    session.resume();
    session.play(3);
    insistSound(session, "After an alternative was retired");
  },
};
