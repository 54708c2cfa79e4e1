import { definePolicy } from "@optilearn/core";
import { matchups } from "./matchups.js";

/** The baseline for policies that duel: every pair is equally likely. */
export const randomDuel = definePolicy({
  id: "random-duel",
  summary: "A duel between any two eligible alternatives, uniformly at random.",
  policyClass: "PFA",
  needs: [matchups],
  options: {},
  create: () => ({
    ignoresPending: true,
    choose({ eligible }, random) {
      const { length } = eligible;
      const first = random.integer(length);
      const second = length > 1 ? (first + 1 + random.integer(length - 1)) % length : first;
      return { index: eligible[first]!, against: [eligible[second]!] };
    },
  }),
});
