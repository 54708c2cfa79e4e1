import { createLearner, restoreLearner } from "../learner/create.js";
import { decodeState } from "../options/field.js";
import * as field from "../options/fields.js";
import { defineSchedule } from "./schedule.js";

/**
 * A policy to tune a policy: an inner learner treats the values as its alternatives, and each
 * decision's reward as the outcome of the value that was in force.
 *
 * A value is credited only with the rewards earned under it, so this favours exploiting. A longer
 * `hold` lets a value's exploration pay off within its own turn.
 *
 * Powell, Reinforcement Learning and Stochastic Optimization, section 7.13.2.
 */
export const tunedOnline = defineSchedule({
  id: "tuned-online",
  summary: "Lets another policy choose among listed values, by the rewards that they earn.",
  options: {
    values: field.list(field.number(), { minLength: 1 }).about("The values to choose among."),
    hold: field.integer({ min: 1 }).default(1).about("The decisions that each choice lasts."),
    belief: field.part("belief").default({ use: "sample-mean" }).about("About their rewards."),
    policy: field.part("policy").default({ use: "thompson" }).about("Chooses the value."),
  },
  create({ values, hold, belief, policy }, { registry, random, sign }) {
    const stateField = field.record({
      current: field.integer({ min: 0, below: values.length }),
      tuner: field.unknown(),
    });
    let tuner = createLearner(
      {
        alternatives: values.length,
        belief,
        policy,
        goal: sign === 1 ? "maximize" : "minimize",
        objective: "cumulative",
        seed: random.uint32(),
        history: false,
      },
      { registry },
    );
    // Chosen a decision ahead, so that reading it changes nothing and propensities stay exact.
    const chooseNext = (): number => {
      const { id, alternative } = tuner.ask();
      tuner.abandon(id);
      return Number(alternative);
    };
    let current = chooseNext();

    return {
      extremes: values,
      valueAt: () => values[current]!,
      decided(step) {
        const used = current;
        if ((step + 1) % hold === 0) current = chooseNext();
        return used;
      },
      learn({ note, reward, trials, revealed }) {
        if (typeof note !== "number" || revealed) return;
        const outcome = sign * reward;
        const counts = { successes: Math.round(outcome * trials), trials };
        tuner.observe(String(note), trials === 1 ? outcome : counts);
      },
      save: () => ({ current, tuner: tuner.snapshot() }),
      load(state) {
        const saved = decodeState(stateField, state);
        tuner = restoreLearner(saved.tuner, { registry, belief, policy });
        current = saved.current;
      },
    };
  },
});
