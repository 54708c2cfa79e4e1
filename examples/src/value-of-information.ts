// Two figures of Powell and Ryzhov's Optimal Learning, computed without simulation.
import { bestNumberOfAlternatives, createLearner, informationCurves, normal } from "optilearn";

/** Figure 4.2: the worth of 1 to 50 experiments on an alternative that trails the best by 5. */
function worthOfRepeats(noiseSd: number): number[] {
  const belief = normal({ mean: [0, 5], sd: [1.5, 0], noiseSd });
  const learner = createLearner({ alternatives: ["trailing", "best"], belief });
  const [curve] = informationCurves(learner, { repeats: 50, among: ["trailing"] });
  return curve!.points.map(({ value }) => value);
}

export const curves = [1, 2.5].map((noiseSd) => {
  const values = worthOfRepeats(noiseSd);
  const rises = values.map((value, k) => value - (values[k - 1] ?? 0));
  return { noiseSd, values, steepest: rises.indexOf(Math.max(...rises)) + 1 };
});

for (const { noiseSd, values, steepest } of curves) {
  const worth = [1, 5, 10, 20, 50].map((n) => `${n}: ${values[n - 1]!.toExponential(2)}`);
  console.log(
    `Noise sd ${noiseSd}. Experiment ${steepest} adds most. Worth of ${worth.join(", ")}`,
  );
}

// Figure 4.4: over how many alternatives should 50 noisy experiments be spread?
export const fields = (["fractional", "whole"] as const).map((split) => {
  const { alternatives, curve } = bestNumberOfAlternatives({
    budget: 50,
    sd: 1,
    noiseSd: 4,
    split,
  });
  const worth = [2, 4, 6, 8, 10, 16, 25, 50].map((m) => `${m}: ${curve[m - 1]!.value.toFixed(3)}`);
  console.log(`A ${split} split is best over ${alternatives}. Worth of ${worth.join(", ")}`);
  return alternatives;
});
