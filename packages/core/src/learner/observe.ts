import { decode } from "../options/field.js";
import * as field from "../options/fields.js";
import { checkEvidence, checkRoom, type Evidence, readOutcome } from "./evidence.js";
import { admitPoint, checkPoint } from "./points.js";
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
  const where = `${prefix}alternative`;
  const path = `${prefix}outcome`;
  const against = given.against?.map((id, i) => roster.locate(id, `${prefix}against[${i}]`));
  const read = (index: number): Evidence[] =>
    readOutcome({ index, context, against, propensity }, given.outcome, roster, path);
  if (context) run.enterContext(context, `${prefix}context`);
  if (!run.foundation.space || typeof given.alternative !== "object") {
    return run.learn(read(roster.locate(given.alternative, where)), path);
  }

  const point = decode(field.features, given.alternative, where);
  checkPoint(run, point, where);
  const known = roster.find(run.foundation.space.name(point));
  const evidence = read(known ?? roster.size);
  if (known === undefined) {
    // Checked first, as if at another alternative, so that a refusal leaves no new point behind.
    for (const piece of evidence) {
      if (piece.revealed) checkEvidence(run.belief, piece, roster.nameOf, path);
      else checkEvidence(run.belief, { ...piece, index: 0 }, () => "that point", path);
    }
    checkRoom(run.belief, evidence, point);
    admitPoint(run, point);
  }
  run.learn(evidence, path);
}
