import type { Circumstances } from "@optilearn/core";
import { times } from "../statistics.js";
import type { Subject } from "../subject.js";
import { scenarioOf } from "./find-scenario.js";
import { Session } from "./session.js";
import { type BareBelief, withStudy, watchedBelief } from "./scenario.js";

export interface TaughtBelief extends BareBelief {
  /** The run that holds the belief. */
  readonly session: Session;
  readonly positions: number[];
  readonly circumstancesOf: (index: number) => Circumstances;
}

/** The belief under check, after this many outcomes for each alternative. */
export function taughtBelief(subject: Subject, rounds: number): TaughtBelief {
  const scenario = scenarioOf(subject);
  let bare: BareBelief | undefined;
  const belief = watchedBelief(scenario.registry, scenario.study.belief, (made) => (bare = made));
  const session = new Session(withStudy(scenario, { belief, budget: Number.MAX_SAFE_INTEGER }));
  const { length } = session.ids;
  if (length > 0) times(rounds * length, (k) => session.observe(k % length));
  else session.play(4 * rounds);
  const positions = session.explain().map((_, index) => index);
  const circumstancesOf = (index: number): Circumstances => ({
    context: session.context,
    against: scenario.duels ? [(index + 1) % positions.length] : undefined,
  });
  return { ...bare!, session, positions, circumstancesOf };
}
