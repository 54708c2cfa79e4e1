import type { Features, Learner, Replica } from "@optilearn/core";
import { forEachRow, type Locate, type Log, observeRow } from "./log.js";
import { RewardModel } from "./reward-model.js";

/** One entry for each row that has a propensity. */
export interface Weighing {
  readonly outcomes: number[];
  /** The policy's probability of the logged alternative over the logged one, unclipped. */
  readonly weights: number[];
  /** The reward model's prediction for the logged alternative. */
  readonly predictions: number[];
  /** Its prediction for the policy's choice, averaged over that choice. */
  readonly baselines: number[];
  /** Rows at which the policy's probabilities were sampled. */
  sampled: number;
}

type Shares = readonly { readonly alternative: string; readonly probability?: number }[];

/** Every estimate's sums are linear in these, so any number of draws leaves them unbiased. */
function sampleChoices(learner: Learner, context: Features | undefined, draws: number): Shares {
  return Array.from({ length: draws }, () => {
    const { id, alternative } = learner.ask(context && { context });
    learner.abandon(id);
    return { alternative, probability: 1 / draws };
  });
}

/** Scores each row before the learner and the reward model see it. */
export function weigh(log: Log, replica: Replica, draws: number, locate: Locate): Weighing {
  const { learner } = replica;
  const model = new RewardModel();
  const weighing: Weighing = {
    outcomes: [],
    weights: [],
    predictions: [],
    baselines: [],
    sampled: 0,
  };
  // A policy may have exact probabilities for only part of a run, so it is asked again, ever less often.
  let nextExact = 0;
  const sharesIn = (context: Features | undefined): Shares => {
    if (weighing.weights.length >= nextExact) {
      const exact = learner.explain({ context });
      if (exact[0]!.probability !== undefined) return exact;
      nextExact = 1.1 * weighing.weights.length;
    }
    weighing.sampled++;
    return sampleChoices(learner, context, draws);
  };

  forEachRow(log, locate, (row) => {
    const context = row.context ?? undefined;
    const shares = row.propensity ? sharesIn(context) : [];
    observeRow(learner, row);
    // Each row is a step for the policy. Beyond its budget it stays at the last.
    if (learner.remaining > 1) replica.spend(1);
    model.enter(context);
    if (row.propensity) {
      let [chance, baseline] = [0, 0];
      for (const { alternative, probability } of shares) {
        if (!probability) continue;
        baseline += probability * model.predict(alternative);
        if (alternative === row.alternative) chance += probability;
      }
      weighing.outcomes.push(row.outcome);
      weighing.weights.push(chance / row.propensity);
      weighing.predictions.push(model.predict(row.alternative));
      weighing.baselines.push(baseline);
    }
    model.learn(row.alternative, row.outcome);
  });
  return weighing;
}
