import { createRandom, definePolicy, learningModel, simulate } from "optilearn";
import { expect, test } from "vitest";
import { colours } from "../learner/learners.fixture.js";

const countdown = {
  initial: 3,
  discount: 0.5,
  isFinal: (state) => state === 0,
  draw: (_state, _decision, random) => random.uniform(),
  transition: (state) => state - 1,
  contribution: (state, decision) => state * decision,
  finalValue: () => 80,
};

test("contributions and the final value are discounted", () => {
  const result = simulate(countdown, () => 2, { random: createRandom(1) });
  expect(result).toEqual({ value: 6 + 0.5 * 4 + 0.25 * 2 + 0.125 * 80, state: 0, steps: 3 });
});

test("a rule's own draws do not change the world that it meets", () => {
  const worldOf = (rule) => {
    const seen = [];
    const onStep = ({ information }) => seen.push(information);
    simulate(countdown, rule, { random: createRandom(1), onStep });
    return seen;
  };
  expect(worldOf((_, random) => random.uniform())).toEqual(worldOf(() => 1));
});

test("in the learning model, one pull of two uniform arms is worth 7/12", () => {
  let value;
  const choose = (situation) => {
    const model = learningModel(situation);
    value = model.outcomes(situation, 0).reduce((sum, { outcome, probability }) => {
      const next = model.transition(situation, 0, outcome);
      expect(model.isFinal(next)).toBe(true);
      return sum + probability * model.finalValue(next);
    }, 0);
    return { index: 0 };
  };
  const probe = definePolicy({ id: "probe", summary: "", options: {}, create: () => ({ choose }) });
  colours({ alternatives: 2, belief: { use: "beta-bernoulli" }, policy: probe(), budget: 1 }).ask();
  expect(value).toBeCloseTo(7 / 12, 14);
});
