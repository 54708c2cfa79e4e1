import { type PolicySetup, type Rationale, relocation, spread, truthDraws } from "@optilearn/core";
import { expectedImprovement } from "@optilearn/dla";
import { pickCumulative } from "./pick-cumulative.js";
import { pickFinal } from "./pick-final.js";

/** The policy for a study. It goes by what the belief offers, never by the belief's name. */
export function pick(setup: PolicySetup): Rationale {
  const { belief, objective } = setup;
  if (objective === "cumulative" && belief.has(truthDraws)) return pickCumulative(setup);
  if (belief.has(relocation) && belief.has(spread)) {
    return {
      picked: expectedImprovement(),
      why: "The belief predicts from features, where expected improvement searches well and scales to large tables.",
    };
  }
  return pickFinal(setup);
}
