import type { Situation } from "../model/situation.js";
import * as field from "../options/fields.js";
import { definePolicy } from "../registry/define.js";
import { jointMemory, signed } from "./ensemble.js";

/** Both policies hear every outcome, so the second starts with all that the first gathered. */
export const warmUp = definePolicy({
  id: "warm-up",
  summary: "One policy for the first decisions, and another from then on.",
  options: {
    steps: field.integer({ min: 0 }).about("How many decisions the warm-up makes."),
    first: field.part("policy").default({ use: "round-robin" }).about("The warm-up."),
    next: field.part("policy").default({ use: "auto" }).about("The policy that takes over."),
  },
  create({ steps, first, next }, setup) {
    const policies = [setup.policy(first, "first"), setup.policy(next, "next")] as const;
    const phase = ({ step }: Situation): 0 | 1 => (step < steps ? 0 : 1);
    return {
      ...jointMemory(policies),
      ignoresPending: policies.every((policy) => policy.ignoresPending),
      choose: (situation, random) =>
        signed(phase(situation), policies[phase(situation)].choose(situation, random)),
      assess: (situation, random) => policies[phase(situation)].assess(situation, random),
      allocate: (situation, size, random) =>
        phase(situation) === 1 ? policies[1].allocate(situation, size, random) : undefined,
      finished: (situation) =>
        phase(situation) === 1 ? policies[1].finished(situation) : undefined,
      recommend: (situation) => policies[1].recommend(situation),
    };
  },
});
