import type { Random } from "@optilearn/math";
import type { Situation } from "../model/situation.js";
import type { InputsOf, Shape } from "../options/compound-fields.js";
import type { PolicyDefinition } from "../registry/define.js";
import { definePart, type PartFactory } from "../registry/definition.js";

export interface Verdict {
  readonly stop: boolean;
  /** In a sentence, whichever way it went. */
  readonly reason: string;
  /** The figure that the rule compared with its threshold. */
  readonly value?: number;
}

/** Says whether enough is known. It judges from outcomes told, and ignores pending ones. */
export interface StoppingRule {
  /** `recommended` is the position of the alternative that stopping would settle on. */
  judge(situation: Situation, recommended: number, random: Random): Verdict;
}

export function defineStoppingRule<Options extends Shape>(
  definition: Omit<PolicyDefinition<Options, StoppingRule>, "policyClass">,
): PartFactory<InputsOf<Options>> {
  return definePart("stopping-rule", definition);
}
