import { definePolicy, uniformPolicy } from "@optilearn/core";

/**
 * Pure exploration: every eligible alternative is equally likely.
 *
 * It is the baseline that other policies must beat, and its logs are the best for evaluating
 * them. It never uses what it has learnt. O(1).
 */
export const random = definePolicy({
  id: "random",
  summary: "Any eligible alternative, uniformly at random.",
  policyClass: "PFA",
  options: {},
  create: () => uniformPolicy,
});
