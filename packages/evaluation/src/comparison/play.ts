import type { Outcome, Warning } from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import type { Entrant, Match } from "./plan.js";
import { Episode } from "./episode.js";

declare const performance: { now(): number };

export const now = (): number => performance.now();

export type Played =
  | {
      /** Each metric's final figure. */
      readonly figures: readonly number[];
      /** The first metric at each checkpoint. */
      readonly curve: readonly number[];
      /** Experiments on each listed alternative, and the true values at the end. */
      readonly pulls: readonly number[];
      readonly values: Vector;
      /** What its last recommendation warns of, if that was asked for. */
      readonly warnings?: readonly Warning[] | undefined;
    }
  | { readonly step: number; readonly message: string };

/** One run of one policy. All that is random in it is split from `random`. */
export function play(
  match: Match,
  entrant: Entrant,
  random: Random,
  { diagnoses = false } = {},
): Played {
  const { problem, ids, budget, checkpoints, stop } = match;
  let step = 0;
  try {
    const learner = entrant.create(random.split("learner").uint32());
    const world = problem.start(random.split("world"));
    const sign = match.goal === "maximize" ? 1 : -1;
    const episode = new Episode(learner, world, ids, sign, random.split("noise"));
    const tallies = match.metrics.map((metric) => metric.start(random.split("metric")));
    const clock = match.metrics.some(({ isTiming }) => isTiming) ? now : () => 0;
    // Where every outcome counts, a policy that has finished learning still has to play on.
    const mayStop = stop !== undefined || match.objective === "final";
    const late = new Map<number, [id: string, outcome: Outcome][]>();
    const curve: number[] = [];
    const pulls: number[] = [];
    const tellDue = (due: number): void => {
      for (const [id, outcome] of late.get(due) ?? []) learner.tell(id, outcome);
      late.delete(due);
    };

    for (; step < budget && !(mayStop && step > 0 && learner.shouldStop(stop).stop); step++) {
      episode.advance();
      const { among, context, delay = 0 } = episode.round;
      for (const tally of tallies) tally.beforeDecision?.(episode);
      const asked = clock();
      const decision = learner.ask((among ?? context) && { among, context });
      const decided = clock();
      const pull = episode.pullOf(decision);
      const outcome = episode.draw(pull);

      const drawn = clock();
      if (late.size > 0) tellDue(step);
      if (delay === 0) learner.tell(decision.id, outcome);
      else late.set(step + delay, [...(late.get(step + delay) ?? []), [decision.id, outcome]]);
      const milliseconds = decided - asked + (clock() - drawn);

      episode.step = step + 1;
      if (ids) pulls[pull.index] = (pulls[pull.index] ?? 0) + 1;
      for (const tally of tallies) tally.afterDecision?.(episode, pull, milliseconds);
      if (episode.step === checkpoints[curve.length] && episode.step < budget) {
        curve.push(tallies[0]!.value(episode));
      }
    }

    step--;
    for (const due of [...late.keys()].sort((a, b) => a - b)) tellDue(due);
    const figures = tallies.map((tally) => tally.value(episode));
    while (curve.length < checkpoints.length) curve.push(figures[0]!);
    const { context } = episode.round;
    const warnings = diagnoses ? learner.recommend({ context, draws: 0 }).warnings : undefined;
    return { figures, curve, pulls, values: episode.values ?? [], warnings };
  } catch (error) {
    return { step: step + 1, message: error instanceof Error ? error.message : String(error) };
  }
}
