import { type Decision, type Learner, maxAmong, type Outcome } from "@optilearn/core";
import type { Random, Vector } from "@optilearn/math";
import type { Scene } from "../metrics/metric.js";
import type { Pull, Round, World } from "../problems/problem.js";

const quietRound: Round = {};

function averageOf(outcome: Outcome): number {
  if (typeof outcome === "number") return outcome;
  return "value" in outcome ? outcome.value : outcome.successes / outcome.trials;
}

/** Where a learner meets a world. It translates ids to positions, and values to "more is better". */
export class Episode implements Scene {
  step = 0;
  round = quietRound;
  available: Vector | undefined;
  readonly #positions: Map<string, number> | undefined;
  #all: number[];
  #noise: Random;
  #values: Vector | undefined;
  #bestValue: number | undefined;

  constructor(
    readonly learner: Learner,
    private readonly world: World,
    ids: readonly string[] | undefined,
    private readonly sign: 1 | -1,
    private readonly noise: Random,
  ) {
    this.#positions = ids && new Map(ids.map((id, index) => [id, index]));
    this.#all = ids?.map((_, index) => index) ?? [];
    this.available = ids && this.#all;
    this.#noise = noise;
  }

  /** Moves the world on to the next decision. */
  advance(): void {
    this.#noise = this.noise.split(this.step);
    if (!this.world.advance) return;
    const round = (this.round = this.world.advance(this.step) ?? quietRound);
    this.#values = this.#bestValue = undefined;
    const positions = this.#positions;
    if (!positions) return;
    for (const arrival of round.arrivals ?? []) {
      this.learner.add(arrival);
      this.#all = [...this.#all, positions.size];
      positions.set(arrival.id, positions.size);
    }
    this.available =
      round.among?.map((id) => positions.get(id)!).sort((a, b) => a - b) ?? this.#all;
  }

  get values(): Vector | undefined {
    if (!("values" in this.world)) return undefined;
    const { values } = this.world;
    return (this.#values ??= this.sign === 1 ? values : Float64Array.from(values, (x) => -x));
  }

  get bestValue(): number {
    const { world } = this;
    return (this.#bestValue ??=
      "values" in world ? maxAmong(this.values!, this.available!) : this.sign * world.optimum);
  }

  pullOf({ alternative, features, against }: Omit<Decision, "id">): Pull {
    const positionOf = (id: string): number => this.#positions?.get(id) ?? -1;
    return { index: positionOf(alternative), features, against: against?.map(positionOf) };
  }

  valueOf({ index, features }: Pull): number {
    const { world } = this;
    return this.sign * ("values" in world ? world.values[index]! : world.valueAt(features!));
  }

  /** The noise depends on the run, the step and the alternative, and never on the policy. */
  draw(pull: Pull): Outcome {
    return this.world.draw(pull, this.#noise.split(pull.index));
  }

  outcomeOf(pull: Pull): number {
    return this.#signed(this.draw(pull));
  }

  freshOutcomeOf(pull: Pull, random: Random): number {
    return this.#signed(this.world.draw(pull, random));
  }

  recommended(): Pull {
    return this.pullOf(this.#recommendation());
  }

  shortlist(): readonly number[] {
    const { alternative, shortlist = [alternative] } = this.#recommendation();
    return shortlist.map((id) => this.pullOf({ alternative: id }).index);
  }

  #recommendation(): ReturnType<Learner["recommend"]> {
    const { among, context } = this.round;
    return this.learner.recommend({ among, context, draws: 0 });
  }

  #signed(outcome: Outcome): number {
    return (this.world.fallsWithOutcomes ? -this.sign : this.sign) * averageOf(outcome);
  }
}
