// One policy under two beliefs. Forty temperatures and fifteen experiments are too few for a
// belief that treats the temperatures as unrelated, and enough for one that sees the curve.
import { drawNormal } from "@optilearn/math";
import {
  createLearner,
  createRandom,
  gaussianProcess,
  knowledgeGradient,
  normal,
  type Spec,
} from "optilearn";

const temperatures = Array.from({ length: 40 }, (_, i) => 100 + 5 * i);
const trueYield = (temperature: number): number => 90 - ((temperature - 215) / 10) ** 2 / 2;

/** The yield that is lost, on average, by settling on the recommended temperature. */
function loss(belief: Spec, runs = 10): number {
  let total = 0;
  for (let seed = 0; seed < runs; seed++) {
    const noise = createRandom(seed);
    const learner = createLearner({
      alternatives: temperatures.map((t) => ({ id: String(t), features: [t] })),
      belief,
      policy: knowledgeGradient(),
      budget: 15,
      seed,
    });
    while (learner.remaining > 0) {
      const { id, alternative } = learner.ask();
      learner.tell(id, trueYield(Number(alternative)) + 2 * drawNormal(noise));
    }
    total += 90 - trueYield(Number(learner.recommend({ draws: 0 }).alternative));
  }
  return total / runs;
}

// The belief is the only thing that differs between these two lines.
export const unrelated = loss(normal({ mean: 70, sd: 20, noiseSd: 2 }));
export const smooth = loss(gaussianProcess());

console.log(`Yield lost: ${unrelated.toFixed(2)} if unrelated, ${smooth.toFixed(2)} if smooth`);
