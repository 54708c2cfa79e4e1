import { createLearner, createRandom } from "optilearn";

export const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);
export const average = (values) => values.reduce((sum, x) => sum + x) / values.length;
export const click = (rate, random) => +(random.uniform() < rate);

/** Plays a learner against fixed values. Each alternative has a stream of outcomes of its own. */
export function play(study, { values, draw, steps }, seed) {
  const learner = createLearner({
    alternatives: values.length,
    objective: "cumulative",
    history: false,
    seed,
    ...study,
  });
  const streams = values.map((_, i) => createRandom(`${seed} ${i}`));
  const best = Math.max(...values);
  const choices = seeds(steps).map(() => {
    const { id, alternative } = learner.ask();
    learner.tell(id, draw(values[alternative], streams[alternative]));
    return alternative;
  });
  const pick = learner.recommend({ draws: 400 });
  const regret = choices.reduce((sum, arm) => sum + best - values[arm], 0);
  return { learner, choices, regret, pick, isRight: values[pick.alternative] === best };
}

export const runs = (count, study, world) => seeds(count).map((seed) => play(study, world, seed));
export const regretOf = (all) => average(all.map(({ regret }) => regret));
export const sureOf = (all) => all.filter(({ pick }) => pick.probabilityBest > 0.95);
