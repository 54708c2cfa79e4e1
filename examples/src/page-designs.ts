// Five page designs and a stream of clicks. The visitors are simulated.
import { betaBernoulli, createLearner, createRandom } from "optilearn";

const clickRates: Record<string, number> = { a: 0.04, b: 0.05, c: 0.09, d: 0.03, e: 0.06 };
const visitors = createRandom(1);

const learner = createLearner({
  alternatives: Object.keys(clickRates),
  belief: betaBernoulli(),
  objective: "cumulative",
  seed: 1,
});
for (let visit = 0; visit < 10_000; visit++) {
  const { id, alternative } = learner.ask();
  learner.tell(id, visitors.uniform() < clickRates[alternative]! ? 1 : 0);
}

export const result = learner.recommend();
console.log(result);
