import {
  buildPart,
  type Features,
  type Goal,
  Registry,
  type Space,
  type StudyInput,
} from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import type { SearchResult, SearchTrial } from "./options.js";

/** The trials so far, and the best of those that lie in the box. Earlier ones may lie outside it. */
export class TrialList<Point> {
  readonly trials: SearchTrial<Point>[] = [];
  best: SearchResult<Point>["best"] | undefined;
  readonly #space: Space;
  readonly #sign: 1 | -1;

  constructor(alternatives: StudyInput["alternatives"], goal: Goal) {
    const order = {
      kind: "space",
      spec: alternatives,
      path: "",
      random: createRandom(0),
      members: [],
      setup: {},
    };
    this.#space = buildPart<Space>(new Registry(), order).product;
    this.#sign = goal === "maximize" ? 1 : -1;
  }

  /** A point as a store keeps it, in the form that the function is given. */
  presented(stored: Point): Point {
    return (this.#space.present?.(stored as Features) ?? stored) as Point;
  }

  add(trial: SearchTrial<Point>): void {
    this.trials.push(trial);
    const { parameters, outcome } = trial;
    if (
      outcome === undefined ||
      (this.best && this.#sign * outcome <= this.#sign * this.best.outcome)
    )
      return;
    const entries = Object.entries(parameters as Record<string, unknown>).map(([name, value]) => [
      name,
      typeof value === "boolean" ? +value : value,
    ]);
    if (this.#space.refuses(Object.fromEntries(entries) as Features) === undefined)
      this.best = { parameters, outcome };
  }
}
