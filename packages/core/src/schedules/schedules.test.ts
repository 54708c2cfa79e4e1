import * as o from "optilearn";
import { expect, test } from "vitest";
import { colours, expectError } from "../learner/learners.fixture.js";

const belief = o.normal({ mean: [0, 1], sd: 0 });
const exploring = (epsilon) => o.select({ scorer: o.greedy(), selector: o.epsilon({ epsilon }) });

/** Epsilon is twice the worse alternative's probability. */
const epsilonOf = (learner) => 2 * learner.explain()[0].probability;

test.each([
  [o.harmonic({ from: 1, halfLife: 1 }), [1, 1 / 2, 1 / 3, 1 / 4, 1 / 5]],
  [o.geometric({ from: 0.9, to: 0.1, halfLife: 1 }), [0.9, 0.5, 0.3, 0.2, 0.15]],
  [o.ramp({ from: 0, to: 1 }), [0, 0.25, 0.5, 0.75, 1]],
  [o.ramp({ from: 1, steps: 3, whole: true }), [1, 1, 0, 0, 0]],
  [o.timetable({ values: [0.2, 0.6], hold: 2 }), [0.2, 0.2, 0.6, 0.6, 0.6]],
])("%j", (schedule, expected) => {
  const learner = colours({ alternatives: 2, belief, policy: exploring(schedule), budget: 5 });
  for (const epsilon of expected) {
    expect(epsilonOf(learner)).toBeCloseTo(epsilon, 12);
    const { alternative, propensity } = learner.ask();
    expect(propensity).toBeCloseTo(alternative === "0" ? epsilon / 2 : 1 - epsilon / 2, 12);
  }
});

test("a schedule that would leave its option's range is refused at the start", () => {
  const policy = exploring(o.ramp({ from: 0, to: 2, steps: 1000 }));
  expectError(() => colours({ policy }), "invalid-option", /policy.selector.epsilon is 2.*0 to 1/);
});

test.each(["maximize", "minimize"])("online tuning finds the value that earns most: %s", (goal) => {
  const sign = goal === "maximize" ? 1 : -1;
  const learner = colours({
    alternatives: 2,
    belief: o.normal({ mean: [0, sign], sd: 0 }),
    policy: exploring(o.tunedOnline({ values: [1, 0, 0.7] })),
    goal,
  });
  const noise = o.createRandom(1);
  const epsilons = Array.from({ length: 2000 }, () => {
    const epsilon = epsilonOf(learner);
    const { id, alternative } = learner.ask();
    learner.tell(id, sign * Number(alternative) + noise.uniform());
    return epsilon;
  });
  expect(new Set(epsilons).size).toBe(3);
  expect(epsilons.slice(-100).filter((epsilon) => epsilon === 0).length).toBeGreaterThan(90);
});
