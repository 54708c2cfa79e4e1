import {
  type Alternative,
  buildPart,
  definePart,
  type Definition,
  type Features,
  field,
  type Goal,
  type InputsOf,
  type Objective,
  type Outcome,
  type PartFactory,
  type Registry,
  type Setup,
  type Shape,
  type Spec,
  type Study,
} from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";

/** An experiment, as the world sees it. */
export interface Pull {
  /** The position among the listed alternatives; −1 for a point of a space. */
  readonly index: number;
  readonly features?: Features | undefined;
  /** The positions of those that it is compared with. */
  readonly against?: readonly number[] | undefined;
}

/** What the world brings to one decision. */
export interface Round {
  readonly context?: Features | undefined;
  /** The ids that are available. */
  readonly among?: readonly string[] | undefined;
  /** New alternatives. They take the next positions. */
  readonly arrivals?: readonly Alternative[] | undefined;
  /** How many more decisions are made before this one's outcome is told. */
  readonly delay?: number | undefined;
}

interface Dynamics {
  /** Called before each decision, to move the truth on. */
  advance?(step: number): Round | undefined;
  /** An outcome. It changes nothing, as it is also asked what other choices would have given. */
  draw(pull: Pull, random: Random): Outcome;
  /** True if larger outcomes point to a smaller value, as waiting times do to a rate. */
  readonly fallsWithOutcomes?: boolean | undefined;
}

export interface ListedWorld extends Dynamics {
  /** The true value of each alternative now, in the problem's own sign. */
  readonly values: Vector;
  /** The values that are possible. Any number, if left out. */
  readonly range?: readonly [low: number, high: number] | undefined;
  /** An outcome, had the alternative this value. Left out where that only shifts `draw`. */
  readonly drawAt?: ((value: number, pull: Pull, random: Random) => Outcome) | undefined;
}

export interface SpaceWorld extends Dynamics {
  valueAt(point: Features): number;
  /** The best value in the whole space. */
  readonly optimum: number;
}

/** The truth of one run. */
export type World = ListedWorld | SpaceWorld;

/** A source of truths to try policies on. */
export interface Problem {
  readonly alternatives: Study["alternatives"];
  /** The belief for policies that bring none of their own. */
  readonly belief: Spec;
  /** The options of `belief` in which a list has an entry for each alternative. */
  readonly perAlternative?: readonly string[] | undefined;
  readonly goal?: Goal | undefined;
  /** Used unless the experiment gives one. */
  readonly objective?: Objective | undefined;
  /** A new world. It keeps `random`, and the same stream must give the same world. */
  start(random: Random): World;
}

export interface ProblemSetup extends Setup {
  readonly budget: number;
  /** Builds a nested problem. `option` is where its spec stood. */
  readonly problem: (spec: Spec, option: string) => Problem;
}

export const goalField = field
  .oneOf("maximize", "minimize")
  .default("maximize")
  .about("Whether larger or smaller values are better.");

export function defineProblem<Options extends Shape>(
  definition: Definition<Options, ProblemSetup, Problem>,
): PartFactory<InputsOf<Options>> {
  return definePart("problem", definition);
}

export function buildProblem(
  registry: Registry,
  spec: Spec,
  at: { readonly path: string; readonly budget: number; readonly random: Random },
): Problem {
  const { path, budget, random } = at;
  const problem = (inner: Spec, option: string): Problem =>
    buildProblem(registry, inner, { ...at, path: `${path}.${option}` });
  return buildPart<Problem, ProblemSetup>(registry, {
    kind: "problem",
    spec,
    path,
    random,
    members: ["alternatives", "belief", "start"],
    setup: { budget, problem },
  }).product;
}
