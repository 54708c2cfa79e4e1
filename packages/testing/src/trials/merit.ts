import type { Decision, Outcome } from "@optilearn/core";
import { createRandom } from "@optilearn/math";
import { averageOf, times } from "../statistics.js";
import { Session } from "./session.js";
import { bareBelief, withStudy, type Scenario } from "./scenario.js";

export type Merit = (choice: Pick<Decision, "alternative" | "features">) => number;

export function valueOf(outcome: Outcome): number {
  if (typeof outcome === "number") return outcome;
  return "value" in outcome ? outcome.value : outcome.successes / outcome.trials;
}

/**
 * How good a choice is on a scenario, judged by its average outcome: 0 for as good as a choice at
 * random, and 1 for the best. Undefined if all are alike.
 */
export function meritOn(scenario: Scenario): Merit | undefined {
  const { study, registry, best } = scenario;
  const session = new Session(withStudy(scenario, { policy: { use: "reference-explorer" } }));
  const { ids } = session;
  if (best !== undefined) {
    return ({ alternative }) => (alternative === best ? 1 : -1 / (ids.length - 1));
  }
  const falls = bareBelief(registry, study).belief.fallsWithOutcomes ?? false;
  const sign = (study.goal === "minimize") === falls ? 1 : -1;
  const known = new Map<string, number>();
  const average: Merit = (choice) => {
    const { alternative } = choice;
    if (known.has(alternative)) return known.get(alternative)!;
    const random = createRandom("merit");
    const trial = session.trialOf(choice);
    const outcomes = times(300, (k) => {
      const against = scenario.duels && ids.length > 0 ? [k % ids.length] : undefined;
      return valueOf(
        scenario.draw({ ...trial, against, context: scenario.context?.(random) }, random),
      );
    });
    known.set(alternative, sign * averageOf(outcomes).mean);
    return known.get(alternative)!;
  };
  const field =
    ids.length > 0
      ? ids.map((alternative) => average({ alternative }))
      : times(30, (seed) => average(new Session(session.scenario, seed).ask()));
  const [chance, top] = [averageOf(field).mean, Math.max(...field)];
  if (top === Math.min(...field)) return undefined;
  return (choice) => (average(choice) - chance) / (top - chance);
}
