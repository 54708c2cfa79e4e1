import { insistSame, type Rule } from "../check.js";
import type { Subject } from "../subject.js";
import { scenarioOf } from "../trials/find-scenario.js";
import { Session } from "../trials/session.js";

export const sameSeed: Rule<Subject> = {
  name: "same-seed",
  remedy:
    "Draw only from the `random` that you are given, never from Math.random or the clock, and keep no state outside `create`.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    const [first, second] = [new Session(scenario), new Session(scenario)];
    const runs = [first, second].map((session) => [session.sequel(16), session.recommend(50)]);
    insistSame(runs[0], runs[1], "Two runs with one seed differ.");
  },
};

export const snapshotResumes: Rule<Subject> = {
  name: "snapshot-resumes",
  remedy:
    "Return all that affects decisions from `save`, as JSON with no Infinity or NaN, and take all of it up in `load`.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    for (const steps of [0, 3, 13]) {
      const [original, restored] = [false, true].map((resumes) => {
        const session = new Session(scenario);
        session.play(Math.min(steps, scenario.study.budget - 1));
        const pending = steps === 3 ? [session.ask()] : [];
        if (resumes) session.resume();
        for (const decision of pending) session.tell(decision);
        return session.sequel(6);
      });
      insistSame(original, restored, `Restored after ${steps} decisions, it goes on differently.`);
    }
  },
};

export const readingChangesNothing: Rule<Subject> = {
  name: "reading-changes-nothing",
  remedy:
    "Change state only in `observe`, `learn` and `choose`. Anything else may cache, but only what it would compute anyway.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    const [quiet, read] = [new Session(scenario), new Session(scenario)];
    const complaint = "After `explain`, `recommend` and `snapshot`, the run goes on differently.";
    for (let step = 0; step < 10; step++) {
      read.explain();
      read.recommend(20);
      read.learner.shouldStop(undefined, { context: read.context });
      read.learner.snapshot();
      insistSame(quiet.play(1), read.play(1), complaint);
    }
    const [first, second] = [quiet, read].map((session) => [
      session.sequel(1),
      session.recommend(20),
    ]);
    insistSame(first, second, complaint);
  },
};
