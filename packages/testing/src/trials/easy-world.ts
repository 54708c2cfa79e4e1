import {
  buildPart,
  finiteOutcomes,
  outcomeDraws,
  type Registry,
  type Space,
  type Study,
} from "@optilearn/core";
import { createRandom, type Random } from "@optilearn/math";
import { insist } from "../check.js";
import type { CheckTrial } from "../check-options.js";
import { averageOf, times } from "../statistics.js";
import { type BareBelief, isSpace, offerOf, type Scenario } from "./scenario.js";

const [poor, good] = [0.1, 0.9];

export function takesAll({ belief }: BareBelief, outcomes: readonly number[]): boolean {
  return outcomes.every((outcome) => belief.refuses?.(outcome, 0) === undefined);
}

/** The least and greatest of some outcomes that the belief takes. */
function extremesOf(bare: BareBelief): [number, number] {
  const random = createRandom("outcomes");
  const listed = offerOf(bare, finiteOutcomes)?.outcomes(0);
  const sources = [
    () => listed?.map(({ outcome }) => outcome) ?? [],
    () => [0, 1, 2, 3, 4, 5],
    () => times(50, () => offerOf(bare, outcomeDraws)?.drawOutcome(0, random) ?? NaN),
    () => [-100, -10, -1, 0, 1, 10, 100],
  ];
  for (const source of sources) {
    const taken = source().filter((x) => Number.isFinite(x) && takesAll(bare, [x]));
    if (new Set(taken).size > 1) return [Math.min(...taken), Math.max(...taken)];
  }
  insist(false, "Found no two outcomes that the belief takes. Give the checks a study.draw.");
}

/** A belief about positive quantities may learn nothing from those far below what it expects. */
function unitOf(bare: BareBelief): number {
  const source = offerOf(bare, outcomeDraws);
  if (!source || takesAll(bare, [-1])) return 1;
  const random = createRandom("outcomes");
  const large = times(100, () => source.drawOutcome(0, random)).sort((a, b) => a - b)[95]!;
  return large > 1 && large < 1e6 && takesAll(bare, [large]) ? large : 1;
}

/** From `poor` to `good`: the second of a list is good, and so is one corner of a space. */
function worthIn(registry: Registry, { alternatives }: Study): (trial: CheckTrial) => number {
  if (!isSpace(alternatives)) return ({ index }) => (index === 1 ? good : poor);
  const { product: space } = buildPart<Space>(registry, {
    kind: "space",
    spec: alternatives,
    path: "alternatives",
    random: createRandom(0),
    members: ["coordinatesOf"],
    setup: {},
  });
  return ({ features }) => poor + (good - poor) * space.coordinatesOf(features!)[0]!;
}

/**
 * Outcomes that the belief takes, with a clear best under either goal. Measurements stay between
 * 0 and 1 if they can, which suits policies that assume those bounds.
 */
export function easyWorld(registry: Registry, study: Study, bare: BareBelief): Scenario["draw"] {
  const worthOf = worthIn(registry, study);
  const isFlipped = (study.goal === "minimize") !== (bare.belief.fallsWithOutcomes ?? false);
  const isContinuous = takesAll(bare, [0.001, 0.37, 0.999]);
  const [low, high] = isContinuous ? [0, 1] : extremesOf(bare);
  const unit = isContinuous ? unitOf(bare) : 1;
  return (trial, random: Random) => {
    const rivals = trial.against?.map((index) => worthOf({ ...trial, index }));
    const worth = rivals ? 0.5 + (worthOf(trial) - averageOf(rivals).mean) / 2 : worthOf(trial);
    const level = isFlipped ? 1 - worth : worth;
    if (isContinuous && !rivals) return unit * (level + poor * (2 * random.uniform() - 1));
    return random.uniform() < level ? high : low;
  };
}
