import {
  definePlugin,
  defineScorer,
  type Learner,
  OptilearnError,
  type Plugin,
} from "@optilearn/core";
import { featureRelevance, type FeatureShare, restoreLearner } from "optilearn";

/**
 * How much each feature matters, most first; none if the belief cannot say. Only a policy sees a
 * belief's capabilities, so one is made to ask, in a copy where no user can meet its id.
 */
export function featureSharesOf(learner: Learner, plugins: readonly Plugin[]): FeatureShare[] {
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
  const own = definePlugin({ name: "optilearn-report", apiVersion: 1, parts: [probe] });
  const copy = restoreLearner(learner.snapshot(), { plugins: [...plugins, own] });
  try {
    copy.explain({ policy: { use: probe.id } });
  } catch (error) {
    if (!(error instanceof OptilearnError && error.code === "missing-capability")) throw error;
  }
  return shares.toSorted((a, b) => b.share - a.share);
}
