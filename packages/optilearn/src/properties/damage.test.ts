import fc from "fast-check";
import { createLearner } from "optilearn";
import { expect, test } from "vitest";
import { damages, pathsOf, restoreDamaged, subjects } from "./damage.fixture.js";
import { twinOf } from "./soundness.fixture.js";

const snapshotOf = (name) => subjects.find((subject) => subject.name === name).take();

test.each(subjects)("a damaged snapshot of $name works or is refused", ({ take, sections }) => {
  const snapshot = take();
  const paths = pathsOf(snapshot, sections);
  const harm = [fc.constantFrom(...paths), fc.constantFrom(...Object.keys(damages))];
  const property = fc.property(...harm, (path, damage) => {
    const refusal = restoreDamaged(snapshot, path, damage);
    // A part's options are refused as they would be in a study.
    const isOption = path.includes("picked") || path.includes("spec");
    if (refusal && !isOption && sections) expect(refusal.code).toBe("invalid-snapshot");
  });
  fc.assert(property, { seed: 1, numRuns: Math.min(sections ? 25 : 120, 4 * paths.length) });
});

test.each([
  ["sample-mean", "count.1", "zero"],
  ["kernel-regression", "sites.0.count", "zero"],
  ["kernel-regression", "extents.0.range.isLogarithmic", "lengthened"],
])("%s still works when its %s disagrees with the rest", (name, path, damage) => {
  const steps = ["belief", "state", ...path.split(".")];
  expect(restoreDamaged(snapshotOf(name), steps, damage)).toBeUndefined();
});

test("counts past the largest safe integer are not taken for damage", () => {
  const learner = createLearner({ alternatives: 2, belief: { use: "beta-bernoulli" } });
  for (const successes of [1, 2]) learner.observe("0", { successes, trials: 2 ** 52 });
  expect(twinOf(learner).estimate("0").count).toBe(2 ** 53);
});
