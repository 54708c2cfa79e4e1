import * as beliefs from "@optilearn/beliefs";
import type { Study } from "@optilearn/core";
import { withBuiltIns } from "./built-in.js";

/** Says whether a study's observations contradict its prior. The belief may be any built-in one. */
export function checkPrior(
  study: Study,
  options: beliefs.PriorCheckOptions = {},
): beliefs.PriorCheck {
  return beliefs.checkPrior(study, withBuiltIns(options));
}
