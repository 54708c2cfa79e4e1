import { type Alternative, field, type Outcome, type Spec } from "@optilearn/core";
import type { Random } from "@optilearn/math";
import { listOf } from "../listing.js";
import type { ListedWorld, Problem, ProblemSetup, Pull } from "../problem.js";

export const problemField = field
  .part("problem")
  .default({ use: "arms" })
  .about("The problem to change.");

interface Inner {
  /** All but `start`, to be spread into the wrapper's own. */
  readonly traits: Omit<Problem, "start">;
  readonly listed: readonly Alternative[];
  /** It gets a stream of its own, so that the wrapper's draws do not change it. */
  readonly start: (random: Random) => ListedWorld;
}

export function traitsOf(problem: Problem): Inner["traits"] {
  const { alternatives, belief, perAlternative, goal, objective } = problem;
  return { alternatives, belief, perAlternative, goal, objective };
}

/** Builds the wrapped problem, which must list its alternatives. */
export function listedProblem(spec: Spec, { problem, refuse }: ProblemSetup): Inner {
  const inner = problem(spec, "problem");
  return {
    traits: traitsOf(inner),
    listed:
      listOf(inner.alternatives) ??
      refuse("problem", "is over a space; expected one that lists its alternatives"),
    start: (random) => inner.start(random.split("inner")) as ListedWorld,
  };
}

export function drawAt(world: ListedWorld, value: number, pull: Pull, random: Random): Outcome {
  if (world.drawAt) return world.drawAt(value, pull, random);
  const outcome = world.draw(pull, random);
  if (typeof outcome === "number") return outcome + (value - world.values[pull.index]!);
  throw new TypeError(
    "A world whose outcomes are not plain numbers needs drawAt in order to drift.",
  );
}

/** A world that is `inner` in all but the changes. */
export function altered(
  inner: ListedWorld,
  changes: Partial<Pick<ListedWorld, "advance" | "draw" | "drawAt">>,
  valuesNow = (): ListedWorld["values"] => inner.values,
): ListedWorld {
  return {
    get values() {
      return valuesNow();
    },
    range: inner.range,
    fallsWithOutcomes: inner.fallsWithOutcomes,
    draw: (pull, random) => inner.draw(pull, random),
    drawAt: (value, pull, random) => drawAt(inner, value, pull, random),
    ...changes,
  };
}
