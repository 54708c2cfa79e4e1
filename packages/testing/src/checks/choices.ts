import { type Capability, spread } from "@optilearn/core";
import { codeOf, errorOf, fingerprint, insist, type Rule, standDown } from "../check.js";
import { referenceBeliefs } from "../reference/plugin.js";
import { times } from "../statistics.js";
import type { Subject } from "../subject.js";
import { placementOf, scenarioOf, scenarioWith } from "../trials/find-scenario.js";
import { Session } from "../trials/session.js";
import { type BareBelief, isSpace, offerOf, withStudy, watchedBelief } from "../trials/scenario.js";
import { inSpace } from "./edge-cases.js";

export const eligibleOnly: Rule<Subject> = {
  name: "eligible-only",
  remedy: "Choose, and name rivals, only from `situation.eligible`. It may differ at every step.",
  verify(subject) {
    const session = new Session(scenarioOf(subject));
    const { ids, learner, random } = session;
    if (ids.length === 0) standDown(inSpace);
    const fewest = Math.min(ids.length, session.scenario.duels ? 2 : 1);
    for (let step = 0; step < 16; step++) {
      const among = [...ids];
      const size = fewest + (step % Math.max(1, ids.length - fewest));
      while (among.length > size) among.splice(random.integer(among.length), 1);
      const { context } = session;
      const isBatch = step % 5 === 4 && learner.remaining > 1;
      const batch = isBatch ? learner.askBatch(2, { among, context }) : [];
      for (const decision of batch) session.tell(decision);
      for (const { alternative } of [...batch, ...session.play(1, among)]) {
        insist(
          among.includes(alternative) || !ids.includes(alternative),
          `It chose "${alternative}", which was not eligible.`,
        );
      }
    }
  },
};

export const beliefUnchanged: Rule<Subject> = {
  name: "belief-unchanged",
  remedy: "Copy `means` and `variances` before you sort or change them, and teach only a `fork()`.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    if (isSpace(scenario.study.alternatives)) standDown(inSpace);
    let bare: BareBelief | undefined;
    const belief = watchedBelief(
      scenario.registry,
      scenario.study.belief,
      (made) => (bare ??= made),
    );
    const session = new Session(withStudy(scenario, { belief }));
    const state = (): string => {
      const counts = session.ids.map(
        (id) => session.learner.estimate(id, { context: session.context }).count,
      );
      const listed = (values: Iterable<number> = []): number[] =>
        [...values].slice(0, counts.length);
      return fingerprint([
        counts,
        listed(bare!.belief.means),
        listed(offerOf(bare!, spread)?.variances),
      ]);
    };
    for (let step = 0; step < 8 && session.learner.remaining > 0; step++) {
      const before = state();
      const decision = session.ask();
      insist(state() === before, "Choosing changed the belief's means, variances or counts.");
      session.explain();
      session.recommend();
      insist(state() === before, "Explaining changed the belief's means, variances or counts.");
      session.tell(decision);
    }
  },
};

export const fairTies: Rule<Subject> = {
  name: "fair-ties",
  remedy:
    "Return `{ tied: leadersAmong(scores, eligible) }`, or write a scorer: core draws the lot.",
  verify(subject) {
    const scenario = scenarioOf(subject);
    const blank = new Session(scenario);
    const { ids } = blank;
    if (ids.length === 0) standDown(inSpace);
    const priors = new Set(blank.explain().map(({ mean }) => mean));
    if (ids.length === 1 || priors.size > 1) standDown("The alternatives of the study do not tie.");
    const trial = blank.trialOf({ alternative: ids[0]! });
    const outcome = scenario.duels ? undefined : scenario.draw(trial, blank.random);
    for (const rounds of typeof outcome === "number" ? [0, 2] : [0]) {
      const firstWins = (seed: number): boolean => {
        const session = new Session(scenario, seed);
        times(rounds * ids.length, (k) => session.observe(k % ids.length, outcome));
        const { alternative } = session.ask();
        return alternative === ids[0];
      };
      insist(
        !times(30, (seed) => seed).every(firstWins),
        `With ${rounds === 0 ? "no data" : "the same data for all"}, the first alternative won the tie for each of 30 seeds.`,
      );
    }
  },
};

export const declaresNeeds: Rule<Subject> = {
  name: "declares-needs",
  remedy: "List each capability that you `use` under `needs`, or ask `belief.has` first.",
  verify(subject) {
    const { setting } = placementOf(subject);
    const needs = (subject.part.needs ?? []).map((need) => [need].flat() as Capability[]);
    const widest = Math.max(1, ...needs.map(({ length }) => length));
    let hasRun = false;
    for (const reference of referenceBeliefs) {
      for (let k = 0; k < widest; k++) {
        const only = [...needs.map((need) => need[k % need.length]!.name), "growth", "relocation"];
        let session: Session | undefined;
        const error = errorOf(() => {
          session = new Session(scenarioWith(subject, reference({ only }), setting));
          session.play(6);
          session.explain();
        });
        if (session && codeOf(error) === "missing-capability") throw error!;
        hasRun ||= session !== undefined;
      }
    }
    if (!hasRun) standDown("It refuses every belief that offers only what it lists.");
  },
};
