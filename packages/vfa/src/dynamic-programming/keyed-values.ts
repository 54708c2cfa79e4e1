import { type FiniteModel, OptilearnError } from "@optilearn/core";
import { backUp, decisionsAt, shrinkAdvice, tooManyStates, type ValueFunction } from "./backup.js";

export type StateKey = string | number;

/** Half of the 2²⁴ entries that one Map can hold. */
const entriesPerMap = 2 ** 23;

class ValueTable {
  readonly #maps = [new Map<StateKey, number>()];
  size = 0;

  get(key: StateKey): number | undefined {
    for (const map of this.#maps) {
      const value = map.get(key);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  add(key: StateKey, value: number): void {
    if (this.#maps[0]!.size === entriesPerMap) this.#maps.unshift(new Map());
    this.#maps[0]!.set(key, value);
    this.size++;
  }
}

interface Visit<State> {
  readonly state: State;
  readonly key: StateKey;
  /** In the order in which `backUp` asks for their values. */
  readonly successors: readonly State[];
  readonly values: number[];
}

/** Solves each state when it is first asked for, depth first, on a stack of its own. */
export function keyedValues<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  keyOf: (state: State) => StateKey,
  maxStates: number,
): ValueFunction<State> {
  const table = new ValueTable();
  // The successors are known by the time of the backup, so they need not be made again.
  const settled: FiniteModel<State, Decision, Information> = {
    initial: model.initial,
    discount: model.discount ?? 1,
    isFinal: (state) => model.isFinal(state),
    decisions: (state) => model.decisions(state),
    outcomes: (state, decision) => model.outcomes(state, decision),
    draw: (state, decision, random) => model.draw(state, decision, random),
    contribution: (state, decision, outcome) => model.contribution(state, decision, outcome),
    finalValue: (state) => model.finalValue?.(state) ?? 0,
    transition: (state) => state,
  };

  function successorsOf(state: State): State[] {
    return decisionsAt(model, state).flatMap((decision) =>
      model
        .outcomes(state, decision)
        .filter(({ probability }) => probability !== 0)
        .map(({ outcome }) => model.transition(state, decision, outcome)),
    );
  }

  return (root) => {
    const path: Visit<State>[] = [];
    const open = new Set<StateKey>();
    const answer: number[] = [];

    function reach(state: State): void {
      const key = keyOf(state);
      const known = table.get(key);
      if (known !== undefined) return void (path.at(-1)?.values ?? answer).push(known);
      if (open.has(key)) throw cycleAt(key);
      if (table.size + path.length >= maxStates || path.length >= longestPath) {
        throw path.length >= longestPath
          ? endless()
          : tooManyStates(undefined, maxStates, shrinkAdvice);
      }
      open.add(key);
      path.push({ state, key, successors: successorsOf(state), values: [] });
    }

    reach(root);
    while (path.length > 0) {
      const { state, key, successors, values } = path.at(-1)!;
      if (values.length < successors.length) {
        reach(successors[values.length]!);
        continue;
      }
      let next = 0;
      const value = backUp(settled, state, () => values[next++]!);
      table.add(key, value);
      open.delete(key);
      path.pop();
      (path.at(-1)?.values ?? answer).push(value);
    }
    return answer[0]!;
  };
}

/** A state on the path holds its successors, so an endless model would exhaust the memory first. */
const longestPath = 2_000_000;

function endless(): OptilearnError {
  return new OptilearnError(
    "limit-exceeded",
    `The model reaches no final state within ${longestPath} decisions. Give it a horizon, or number its states.`,
  );
}

function cycleAt(key: StateKey): OptilearnError {
  return new OptilearnError(
    "invalid-option",
    `The model has a cycle: the state with the key ${JSON.stringify(key)} leads back to itself. ` +
      "Backward induction needs a finite horizon, so put the step in the state and in its key.",
  );
}
