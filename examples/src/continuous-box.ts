// Minimises the Branin function, measured with noise, over a continuous box. Its least value is
// 0.398, at three points; its average over the box is about 54.
import { drawNormal } from "@optilearn/math";
import { box, createLearner, createRandom, type Features, gaussianProcess } from "optilearn";

function branin(point: Features | undefined): number {
  const { x, y } = point as { x: number; y: number };
  const valley = y - (5.1 * x * x) / (4 * Math.PI ** 2) + (5 * x) / Math.PI - 6;
  return valley ** 2 + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(x) + 10;
}

const noise = createRandom(1);
const learner = createLearner({
  alternatives: box({ parameters: { x: { min: -5, max: 10 }, y: { min: 0, max: 15 } } }),
  belief: gaussianProcess(),
  goal: "minimize",
  budget: 50,
  seed: 1,
});
while (learner.remaining > 0) {
  const { id, features } = learner.ask();
  learner.tell(id, branin(features) + 0.5 * drawNormal(noise));
}

const { features } = learner.recommend();
export const found = branin(features);
console.log(features, `has the true value ${found.toFixed(3)}`);
