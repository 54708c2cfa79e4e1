import { definePolicy } from "optilearn";
import { expect, test } from "vitest";
import { colours, expectRefusal } from "../learners.fixture.js";

const stepping = definePolicy({
  id: "stepping",
  summary: "Makes up a point at each step, and fails at the third.",
  options: {},
  create: () => ({
    choose({ step }) {
      if (step === 2) throw new Error("out of ideas");
      return { point: [step + 1] };
    },
  }),
});

test.each(["normal", "linear", "gaussian-process"])(
  "a batch that fails leaves no point behind in %s, and one that holds keeps its own",
  (use) => {
    const study = {
      alternatives: [{ id: "a", features: [0] }],
      belief: { use },
      policy: stepping(),
    };
    const [batched, single] = [colours(study), colours(study)];
    expectRefusal(batched, () => batched.askBatch(3), "part-failed", /out of ideas/);
    expect(batched.askBatch(2)).toEqual([single.ask(), single.ask()]);
    for (const learner of [batched, single]) learner.tell("2", 1);
    expect(batched.snapshot()).toEqual(single.snapshot());
  },
);
