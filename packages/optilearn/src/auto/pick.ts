import { type PolicySetup, type Rationale, relocation, spread, truthDraws } from "@optilearn/core";
import { expectedImprovement } from "@optilearn/dla";
import { pickCumulative } from "./pick-cumulative.js";
import { pickFinal } from "./pick-final.js";

/** Whether the study is a search by a belief that predicts from features. */
export function isSearch({ belief, objective }: PolicySetup): boolean {
  const earns = objective === "cumulative" && belief.has(truthDraws);
  return !earns && belief.has(relocation) && belief.has(spread);
}

/** The policy for a study. It goes by what the belief offers, never by the belief's name. */
export function pick(setup: PolicySetup): Rationale {
  const { belief, objective } = setup;
  if (objective === "cumulative" && belief.has(truthDraws)) return pickCumulative(setup);
  if (isSearch(setup)) {
    return {
      picked: expectedImprovement(),
      why: "The belief predicts from features, where expected improvement searches well and scales to large tables. It fills the space first, and for as long as all outcomes are alike. Sequential kriging weighs any repeats.",
    };
  }
  return pickFinal(setup);
}
