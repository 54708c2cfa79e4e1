// Each folder here pins a version, and is never edited once that is released. If a test fails, mend the code.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createLearner, createRegistry, restoreLearner } from "optilearn";
import { describe, expect, test } from "vitest";
import { root } from "../scripts/workspace.js";
import { runProgram } from "./run-program.js";

const here = join(root, "compatibility");

/** The estimates that the history gives, if the belief's mathematics has since been corrected. */
function relearnt({ settings, alternatives: { described }, belief, versions, history }) {
  const observations = history.map(({ index, outcome, context }) => ({
    alternative: described[index]?.id,
    outcome,
    context,
  }));
  const { version = 1 } = createRegistry().lookUp("belief", belief.spec.use).part;
  if (!settings.history || version === (versions?.[`belief:${belief.spec.use}`] ?? 1))
    return undefined;
  const learner = createLearner({ alternatives: described, belief: belief.spec, observations });
  return described.map(({ id }) => learner.estimate(id));
}

describe.each(readdirSync(here).filter((name) => /^\d/.test(name)))("release %s", (version) => {
  const read = (name) => readFileSync(join(here, version, name), "utf8");

  test.runIf(existsSync(join(here, version, "program.ts")))(
    "its program compiles, and prints the same",
    () => {
      expect(runProgram(join(here, version), root)).toBe(read("output.txt"));
    },
  );

  const saved = read("snapshots.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  test.each(saved.map((one) => [one.name, one]))("the snapshot of %s opens whole", (_, one) => {
    const { snapshot, estimates, pending, remaining } = one;
    const learner = restoreLearner(snapshot);
    expect([learner.pending(), learner.remaining]).toEqual([pending, remaining]);
    // A Gaussian process saves its outcomes and no fit, so its estimates follow today's method.
    const isRefitted = snapshot.belief.spec.use === "gaussian-process";
    if (isRefitted)
      expect(learner.snapshot().belief.state.sites).toEqual(snapshot.belief.state.sites);
    // A space's axes come from its first candidates, which a new learner would not have.
    const fresh = isRefitted && snapshot.alternatives.space ? undefined : relearnt(snapshot);
    for (const { alternative, mean, sd, count } of fresh ?? estimates) {
      if (isRefitted && !fresh) {
        expect(learner.estimate(alternative).count).toBe(count);
        expect(Math.abs(learner.estimate(alternative).mean - mean)).toBeLessThan(sd);
        continue;
      }
      expect(learner.estimate(alternative)).toMatchObject({
        mean: expect.closeTo(mean, 9),
        sd: sd === null ? Infinity : expect.closeTo(sd, 9),
        count,
      });
    }
    const { alternatives, history, random } = snapshot;
    // A policy's memory may hold a snapshot of its own.
    const policy = JSON.parse(JSON.stringify(snapshot.policy), (key, value) =>
      key === "format" ? undefined : value,
    );
    expect(learner.snapshot()).toMatchObject({ alternatives, policy, history, random });

    for (const { id } of pending) learner.tell(id, 1);
    const next = learner.ask({ context: snapshot.firstContext });
    expect(learner.pending()).toEqual([next]);
  });
});
