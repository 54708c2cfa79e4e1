import { defineScorer, type Learner, OptilearnError } from "@optilearn/core";
import { featureRelevance, type FeatureShare } from "optilearn";

/**
 * How much each feature matters, most first; none if the belief cannot say. Only a policy sees a
 * belief's capabilities, so one is made to ask. It is never registered, so no user can meet its id.
 */
export function featureSharesOf(learner: Learner): Pick<FeatureShare, "name" | "share">[] {
  let shares: readonly FeatureShare[] = [];
  const probe = defineScorer({
    id: "report-feature-shares",
    summary: "Reads how much each feature matters.",
    policyClass: "CFA",
    needs: [featureRelevance],
    options: {},
    create: () => ({
      ignoresPending: true,
      score({ belief }, into) {
        shares = belief.use(featureRelevance).featureShares();
        into.fill(0);
      },
    }),
  });
  try {
    learner.explain({ policy: probe() });
  } catch (error) {
    if (!(error instanceof OptilearnError && error.code === "missing-capability")) throw error;
  }
  return shares.map(({ name, share }) => ({ name, share })).sort((a, b) => b.share - a.share);
}
