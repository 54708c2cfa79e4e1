import { createLearner } from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { insist, insistSame, type Rule, standDown } from "../check.js";
import { insistAverage, rangeOf, times } from "../statistics.js";
import type { Subject } from "../subject.js";
import { valueOf } from "../trials/merit.js";
import { type BuiltProblem, problemOf, type World } from "../trials/problem.js";
import { idsOf } from "../trials/scenario.js";

/** One step of a world: what it brings, its truth, and outcomes from a stream of the step's own. */
function stepOf(world: World, step: number, { pulls }: BuiltProblem): string {
  const random = createRandom(step);
  const round = world.advance?.(step);
  const truth = Array.from(world.values ?? pulls.map(({ features }) => world.valueAt!(features!)));
  return JSON.stringify([round, truth, pulls.map((pull) => world.draw(pull, random))]);
}

const sameWorld: Rule<Subject> = {
  name: "same-seed",
  remedy:
    "Draw the truth from the stream given to `start`, and outcomes from that given to `draw`. Keep a world's state inside `start`.",
  verify(subject) {
    const built = problemOf(subject);
    const problems = [built.problem, built.problem, problemOf(subject).problem];
    const worlds = problems.map((problem) => problem.start(createRandom(1)));
    for (let step = 0; step < built.budget; step++) {
      const steps = new Set(worlds.map((world) => stepOf(world, step, built)));
      insist(steps.size === 1, `Worlds from one seed differ at step ${step}.`);
    }
  },
};

const drawChangesNothing: Rule<Subject> = {
  name: "reading-changes-nothing",
  remedy:
    "Move the world on only in `advance`. `draw` is also asked what other choices would have given.",
  verify(subject) {
    const built = problemOf(subject);
    const [quiet, read] = times(2, () => built.problem.start(createRandom(1)));
    const complaint = "Drawing more outcomes changed what the world did next.";
    for (let step = 0; step < built.budget; step++) {
      insistSame(stepOf(quiet!, step, built), stepOf(read!, step, built), complaint);
      read!.draw(built.pulls[0]!, createRandom("extra"));
    }
  },
};

const outcomesAgree: Rule<Subject> = {
  name: "draws-agree",
  remedy: "Make `values`, or `valueAt`, the expected outcome now, in the problem's own sign.",
  verify(subject) {
    const { problem, pulls, duels, budget } = problemOf(subject);
    const world = problem.start(createRandom(1));
    if (duels || world.fallsWithOutcomes) standDown("Its values are not expected outcomes.");
    const random = createRandom("outcomes");
    for (let step = 0; step < budget; step++) {
      world.advance?.(step);
      if (step > 0 && step < budget - 1) continue;
      for (const pull of pulls) {
        const sample = times(2000, () => valueOf(world.draw(pull, random)));
        const value = world.values?.[pull.index] ?? world.valueAt!(pull.features!);
        const scale = rangeOf(sample) || Math.min(1, Math.abs(value));
        const where = pull.index < 0 ? JSON.stringify(pull.features) : `position ${pull.index}`;
        insistAverage(sample, value, { what: `At step ${step}, the value at ${where}`, scale });
      }
    }
  },
};

function insistTruthful(world: World, { problem, pulls }: BuiltProblem, size: number): void {
  const { values, range: [low, high] = [-Infinity, Infinity], optimum = NaN } = world;
  if (values) {
    insist(values.length === size, `It has ${values.length} values for ${size} alternatives.`);
    const stray = Array.from(values).find((x) => !(Number.isFinite(x) && x >= low && x <= high));
    return insist(stray === undefined, `It has the value ${stray}, which is outside its range.`);
  }
  for (const { features } of pulls) {
    const value = world.valueAt!(features!);
    const excess = problem.goal === "minimize" ? optimum - value : value - optimum;
    insist(
      excess <= 1e-9,
      `The value ${value} at ${JSON.stringify(features)} beats the optimum ${optimum}.`,
    );
  }
}

const playsOut: Rule<Subject> = {
  name: "plays-out",
  remedy:
    "Give one finite value for each alternative, arrivals included, rounds that name only those, and outcomes that the problem's belief takes.",
  verify(subject) {
    const built = problemOf(subject);
    const { alternatives, belief, goal } = built.problem;
    const policy = { use: "reference-explorer", duels: built.duels };
    const { registry } = subject;
    const learner = createLearner({ alternatives, belief, goal, policy, seed: 1 }, { registry });
    const world = built.problem.start(createRandom(1));
    const random = createRandom("outcomes");
    const ids = idsOf(alternatives);
    for (let step = 0; step < built.budget; step++) {
      const { arrivals = [], among, context, delay = 0 } = world.advance?.(step) ?? {};
      for (const arrival of arrivals) learner.add(arrival);
      ids.push(...idsOf(arrivals));
      insist(Number.isInteger(delay) && delay >= 0, `At step ${step} the delay is ${delay}.`);
      insistTruthful(world, built, ids.length);
      const { id, alternative, features, against } = learner.ask({ among, context });
      const rivals = against?.map((rival) => ids.indexOf(rival));
      learner.tell(
        id,
        world.draw({ index: ids.indexOf(alternative), features, against: rivals }, random),
      );
    }
  },
};

export const problemRules = [sameWorld, drawChangesNothing, outcomesAgree, playsOut];
