import { expect, test } from "vitest";
import { againstRandom, recipes } from "./variants.js";

test.each(Object.entries(recipes))("%s clearly beats random choice", (_, recipe) => {
  const { policies } = againstRandom(recipe, recipe.objective === "final" ? 300 : 25);
  const { policy, failedRuns, versusLeader } = policies[1];
  expect([policy.use, failedRuns]).toEqual(["random", 0]);
  expect(Math.abs(versusLeader.mean)).toBeGreaterThan(3 * versusLeader.standardError);
});
