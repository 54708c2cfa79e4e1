import {
  createLearner,
  type Decision,
  type Features,
  type Learner,
  type Outcome,
  restoreLearner,
} from "@optilearn/core";
import { createRandom, type Random } from "@optilearn/math";
import type { CheckTrial } from "../check-options.js";
import { times } from "../statistics.js";
import { idsOf, isSpace, type Scenario } from "./scenario.js";

/** One seeded run on a scenario. */
export class Session {
  learner: Learner;
  /** Of the listed alternatives; none in a space. */
  readonly ids: string[];
  /** That of the decision at hand. */
  context: Features | undefined;
  readonly random: Random;

  constructor(
    readonly scenario: Scenario,
    seed = 1,
  ) {
    const { study, registry } = scenario;
    this.learner = createLearner({ ...study, seed }, { registry });
    this.random = createRandom(`world ${seed}`);
    this.context = scenario.context?.(this.random);
    this.ids = idsOf(study.alternatives);
  }

  /** The features that an alternative was listed with. */
  featuresAt(index: number): Features | undefined {
    const { alternatives } = this.scenario.study;
    if (typeof alternatives === "number" || isSpace(alternatives)) return undefined;
    const entry = alternatives[index];
    return typeof entry === "object" ? entry.features : undefined;
  }

  ask(among?: readonly string[]): Decision {
    return this.learner.ask({ among, context: this.context });
  }

  trialOf({ alternative, features, against }: Omit<Decision, "id">): CheckTrial {
    const { ids, context } = this;
    const index = ids.indexOf(alternative);
    return {
      alternative,
      index,
      features: features ?? this.featuresAt(index),
      against: against?.map((id) => ids.indexOf(id)),
      context,
    };
  }

  tell(decision: Decision): void {
    this.learner.tell(decision.id, this.scenario.draw(this.trialOf(decision), this.random));
    this.context = this.scenario.context?.(this.random);
  }

  /** Makes decisions and tells their outcomes, as far as the budget allows. */
  play(steps: number, among?: readonly string[]): Decision[] {
    return times(Math.min(steps, this.learner.remaining), () => {
      const decision = this.ask(among);
      this.tell(decision);
      return decision;
    });
  }

  /** Data that no decision produced. In a duel, the rival is the next on the list. */
  observe(index: number, outcome?: Outcome): void {
    const { ids, context, scenario } = this;
    const alternative = ids[index]!;
    const against = scenario.duels ? [ids[(index + 1) % ids.length]!] : undefined;
    const trial = this.trialOf({ alternative, ...(against && { against }) });
    const options = { context, against };
    this.learner.observe(alternative, outcome ?? scenario.draw(trial, this.random), options);
  }

  explain(): ReturnType<Learner["explain"]> {
    return this.learner.explain({ context: this.context });
  }

  recommend(draws = 0): ReturnType<Learner["recommend"]> {
    return this.learner.recommend({ context: this.context, draws });
  }

  /** Carries on with a learner restored from JSON. */
  resume(): void {
    const { registry, study } = this.scenario;
    const snapshot: unknown = JSON.parse(JSON.stringify(this.learner.snapshot()));
    this.learner = restoreLearner(snapshot, {
      registry,
      belief: study.belief,
      policy: study.policy,
    });
  }

  /** The next decisions and what is said after them, to compare with another run's. */
  sequel(steps: number): unknown {
    return [this.play(steps), this.explain(), this.recommend()];
  }
}
