import type { Rule } from "../check.js";
import type { Subject } from "../subject.js";
import { drawsAgree, outcomeProbabilities } from "./belief-draws.js";
import { forkIndependent, stableVariances } from "./belief-state.js";
import { beliefUnchanged, declaresNeeds, eligibleOnly, fairTies } from "./choices.js";
import { addAndRetire, hugeMeans, noData, oneAlternative, refusesNan } from "./edge-cases.js";
import { exactGainAgrees } from "./exact-gain.js";
import { beliefMirrors, learns, policyMirrors } from "./learning.js";
import { defaultsDecode, refusesNanOptions } from "./options.js";
import { problemRules } from "./problems.js";
import { choiceProbabilities, delayedPropensity } from "./propensities.js";
import { readingChangesNothing, sameSeed, snapshotResumes } from "./repeatability.js";

const learnerRules = [
  defaultsDecode,
  refusesNan,
  sameSeed,
  snapshotResumes,
  readingChangesNothing,
  noData,
  oneAlternative,
  hugeMeans,
  addAndRetire,
  learns,
];

const beliefRules = [
  ...learnerRules,
  beliefMirrors,
  forkIndependent,
  stableVariances,
  drawsAgree,
  outcomeProbabilities,
  exactGainAgrees,
];

const policyRules = [
  ...learnerRules,
  policyMirrors,
  eligibleOnly,
  beliefUnchanged,
  declaresNeeds,
  fairTies,
  choiceProbabilities,
  delayedPropensity,
];

export function rulesFor(kind: string): readonly Rule<Subject>[] {
  if (kind === "belief") return beliefRules;
  if (["policy", "scorer", "selector"].includes(kind)) return policyRules;
  return [defaultsDecode, refusesNanOptions, ...(kind === "problem" ? problemRules : [])];
}
