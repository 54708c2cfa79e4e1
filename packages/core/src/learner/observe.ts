import { readOutcome } from "./evidence.js";
import type { Run } from "./run.js";
import type { ObserveOptions } from "./study.js";

interface Given extends ObserveOptions {
  readonly alternative: unknown;
  readonly outcome: unknown;
}

/** Learns from data that no decision produced. `prefix` leads each path in an error. */
export function observe(run: Run, given: Given, prefix: string): void {
  const { roster } = run;
  const { context, propensity } = given;
  const index = roster.locate(given.alternative, `${prefix}alternative`);
  const against = given.against?.map((id, i) => roster.locate(id, `${prefix}against[${i}]`));
  const path = `${prefix}outcome`;
  const evidence = readOutcome(
    { index, context, against, propensity },
    given.outcome,
    roster,
    path,
  );
  if (context) run.enterContext(context, `${prefix}context`);
  run.learn(evidence, path);
}
