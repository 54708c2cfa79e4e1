import { drawNormal } from "@optilearn/math";
import { createLearner, createRandom, type Learner, normal, type Spec } from "optilearn";

export interface Trial {
  readonly truth: readonly number[];
  readonly noiseSd: readonly number[];
  readonly steps: number;
}

/** Five samples of each, and then the policy's choices, or equal allocation if it is not to `lead`. */
export function runTrial(trial: Trial, policy: Spec, seed: number, lead = true): Learner {
  const { truth, noiseSd, steps } = trial;
  const random = createRandom(seed);
  const sample = (id: string): number => truth[+id]! + noiseSd[+id]! * drawNormal(random);
  const belief = normal({ sd: 1000, noiseSd });
  const learner = createLearner({
    alternatives: truth.length,
    belief,
    policy,
    seed,
    history: false,
  });
  for (let step = 0; step < steps; step++) {
    if (lead && step >= 5 * truth.length) {
      const { id, alternative } = learner.ask();
      learner.tell(id, sample(alternative));
    } else {
      const alternative = String(step % truth.length);
      learner.observe(alternative, sample(alternative));
    }
  }
  return learner;
}
