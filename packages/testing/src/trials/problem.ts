// The members of @optilearn/evaluation's Problem that the checks read, so that checking a policy
// does not bring that package in.
import * as core from "@optilearn/core";
import { createRandom, type Random, type Vector } from "@optilearn/math";
import { errorOf, fingerprint } from "../check.js";
import { times } from "../statistics.js";
import { specOf, type Subject } from "../subject.js";
import { isSpace } from "./scenario.js";

export interface Pull {
  readonly index: number;
  readonly features?: core.Features | undefined;
  readonly against?: readonly number[] | undefined;
}

export interface Round {
  readonly context?: core.Features | undefined;
  readonly among?: readonly string[] | undefined;
  readonly arrivals?: readonly core.Alternative[] | undefined;
  readonly delay?: number | undefined;
}

export interface World {
  advance?(step: number): Round | undefined;
  draw(pull: Pull, random: Random): core.Outcome;
  readonly fallsWithOutcomes?: boolean;
  readonly values?: Vector;
  readonly range?: readonly [number, number];
  valueAt?(point: core.Features): number;
  readonly optimum?: number;
}

export interface Problem extends Pick<core.Study, "alternatives" | "belief" | "goal"> {
  start(random: Random): World;
}

export interface BuiltProblem {
  readonly problem: Problem;
  readonly budget: number;
  /** Of a few of its alternatives, or of points of its space. */
  readonly pulls: readonly Pull[];
  /** Whether an outcome depends on a rival. */
  readonly duels: boolean;
}

function pullsOf({ alternatives }: Problem, build: Builder): Pull[] {
  if (typeof alternatives === "number")
    return times(Math.min(4, alternatives), (index) => ({ index }));
  if (isSpace(alternatives)) {
    const space = build<core.Space>("space", alternatives, "alternatives", ["pointAt"]);
    const random = createRandom("points");
    const point = (): core.Features =>
      space.pointAt(times(space.dimensions, () => random.uniform()));
    return times(4, () => ({ index: -1, features: point() }));
  }
  return alternatives.slice(0, 4).map((entry, index) => ({
    index,
    features: typeof entry === "string" ? undefined : entry.features,
  }));
}

type Builder = <Product>(
  kind: string,
  spec: core.Spec,
  path: string,
  members: (keyof Product & string)[],
) => Product;

function dependsOnRival(problem: Problem, pull: Pull): boolean {
  const world = problem.start(createRandom(0));
  world.advance?.(0);
  const outcomes = (against?: number[]): string => {
    const random = createRandom(0);
    return fingerprint(times(50, () => world.draw({ ...pull, against }, random)));
  };
  // Only a difference that repeats is due to the rival.
  return (
    errorOf(outcomes) !== undefined || (outcomes() === outcomes() && outcomes() !== outcomes([1]))
  );
}

export function problemOf({ part, registry, settings }: Subject): BuiltProblem {
  const budget = settings[part.id]?.study?.budget ?? 40;
  const problemAt = (spec: core.Spec, path: string): Problem =>
    build<Problem>("problem", spec, path, ["alternatives", "belief", "start"]);
  const build: Builder = (kind, spec, path, members) => {
    const problem = (inner: core.Spec, option: string): Problem =>
      problemAt(inner, `${path}.${option}`);
    const order = {
      kind,
      spec,
      path,
      members,
      random: createRandom(0),
      setup: { budget, problem },
    };
    return core.buildPart(registry, order as never).product as never;
  };
  const problem = problemAt(specOf(part, settings), "problem");
  const pulls = pullsOf(problem, build);
  const duels = pulls.length > 1 && pulls[0]!.index === 0 && dependsOnRival(problem, pulls[0]!);
  const rivalled = pulls.map((pull, k) => ({ ...pull, against: [(k + 1) % pulls.length] }));
  return { problem, budget, pulls: duels ? rivalled : pulls, duels };
}
