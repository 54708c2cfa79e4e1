import { createRandom, drawNormal } from "@optilearn/math";
import { createLearner, sampleMean } from "optilearn";

/** A learner in a world of normal outcomes. `means` are mirrored when the study minimises. */
export function trial(study, means, sds = means.map(() => 1)) {
  const learner = createLearner({ alternatives: means.length, belief: sampleMean(), ...study });
  const random = createRandom(`world ${study.seed}`);
  const sign = study.goal === "minimize" ? -1 : 1;
  const draw = (id) => sign * (means[+id] + sds[+id] * drawNormal(random));
  const tell = ({ id, alternative }) => learner.tell(id, draw(alternative));
  const play = (steps) => {
    for (let step = 0; step < steps; step++) tell(learner.ask());
  };
  const finish = () => {
    while (!learner.shouldStop().stop) play(1);
  };
  const answer = () => learner.recommend({ draws: 0 });
  const counts = () => learner.explain().map(({ count }) => count);
  return { learner, draw, tell, play, finish, answer, counts };
}

export const goals = ["maximize", "minimize"];

/** The share of seeds for which the event happens. */
export function frequency(runs, event) {
  return Array.from({ length: runs }, (_, seed) => event(seed)).filter(Boolean).length / runs;
}

export const standardError = (p, runs) => Math.sqrt((p * (1 - p)) / runs);
