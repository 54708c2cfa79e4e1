import { type FiniteModel, limits, OptilearnError } from "@optilearn/core";

/** Deeper than this, a search would overflow the call stack. */
export const deepestTree = 1000;

export function treeTooLarge(advice: string): OptilearnError {
  return new OptilearnError(
    "limit-exceeded",
    `The decision tree would have more than ${limits.states} states or ${deepestTree} levels. ${advice}`,
  );
}

/** The greatest depth within the limit, if every state has this many successors. */
export function deepestWithin(branching: number): number {
  let [depth, level, states] = [0, branching, branching];
  for (; states <= limits.states && depth < deepestTree; depth++) states += level *= branching;
  return depth;
}

/**
 * Whether a tree is past the limit, judged by the branching along its outermost paths. That is
 * exact if the branching depends only on the level. One small path is enough to let a tree pass.
 */
export function looksTooLarge<State, Decision, Information>(
  model: FiniteModel<State, Decision, Information>,
  root: State,
  depth: number,
): boolean {
  const overflows = (decisionEnd: number, outcomeEnd: number): boolean => {
    let [state, level, states] = [root, 1, 0];
    for (let step = 0; step < depth && !model.isFinal(state); step++) {
      const from = state;
      const branches = model.decisions(from).flatMap((decision) => {
        const chances = model.outcomes(from, decision).filter(({ probability }) => probability > 0);
        return chances.length > 0 ? [{ decision, chances }] : [];
      });
      if (branches.length === 0) return false;
      level *= branches.reduce((total, { chances }) => total + chances.length, 0);
      states += level;
      if (states > limits.states || step >= deepestTree) return true;
      const { decision, chances } = branches.at(decisionEnd)!;
      state = model.transition(from, decision, chances.at(outcomeEnd)!.outcome);
    }
    return false;
  };
  return overflows(0, 0) && overflows(0, -1) && overflows(-1, 0) && overflows(-1, -1);
}
