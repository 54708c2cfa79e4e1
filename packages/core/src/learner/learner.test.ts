import { normalCdf, normalGain } from "@optilearn/math";
import { definePolicy } from "optilearn";
import { describe, expect, test } from "vitest";
import { colours, expectRefusal, play } from "./learners.fixture.js";

const means = (learner) => learner.explain().map(({ mean }) => mean);

describe("asking and telling", () => {
  test("a seed fixes the run, and reading does not disturb it", () => {
    const [quiet, watched] = [1, 2].map(() => colours({ policy: { use: "thompson" } }));
    for (let step = 0; step < 30; step++) {
      watched.explain();
      watched.recommend();
      watched.chances();
      expect(play(watched, 1, step)).toEqual(play(quiet, 1, step));
    }
    const other = colours({ policy: { use: "thompson" }, seed: 2 });
    expect(play(other, 30)).not.toEqual(play(colours({ policy: { use: "thompson" } }), 30));
  });

  test("ids count up from 1", () => {
    const batch = colours({ policy: { use: "random" } }).askBatch(1234);
    expect(batch.map(({ id }) => id)).toEqual(batch.map((_, k) => String(k + 1)));
  });

  test("outcomes may come late and out of order", () => {
    const learner = colours();
    const batch = learner.askBatch(3);
    const outcomes = { red: 2, green: 4, blue: 6 };
    expect(learner.pending()).toEqual(batch);
    for (const { id, alternative } of batch.reverse()) learner.tell(id, outcomes[alternative]);
    expect(means(learner)).toEqual([1, 2, 3]);
    expect(learner.pending()).toEqual([]);
  });

  test("pending decisions move the scores but not the estimates, until abandoned", () => {
    const learner = colours({ budget: 1 });
    const before = learner.explain();
    const { id, alternative } = learner.ask();
    const row = learner.explain().find((row) => row.alternative === alternative);
    expect(row).toMatchObject({ mean: 0, sd: 1, count: 0, probability: 0 });
    learner.abandon(id);
    expect(learner.explain()).toEqual(before);
    expect(learner.remaining).toBe(1);
  });

  test("ties are broken uniformly, and the propensity says so", () => {
    const learner = colours({ policy: { use: "greedy" } });
    const batch = learner.askBatch(3000);
    expect(batch[0].propensity).toBe(1 / 3);
    for (const colour of ["red", "green", "blue"]) {
      const count = batch.filter(({ alternative }) => alternative === colour).length;
      expect(Math.abs(count - 1000)).toBeLessThan(4 * Math.sqrt((3000 * 2) / 9));
    }
  });

  test("among limits the choice, while the others remain rivals", () => {
    const learner = colours({ belief: { use: "normal", mean: [3, 0, 1] } });
    const rows = learner.explain({ among: ["blue", "green", "blue"] });
    expect(rows.map(({ probability }) => probability)).toEqual([0, 0, 1]);
    expect(rows[0].score).toBeUndefined();
    expect(rows[2].score).toBe(learner.explain()[2].score);
    expect(learner.ask({ among: ["green"] }).alternative).toBe("green");
  });

  test("a distinct batch repeats nothing", () => {
    const learner = colours({
      belief: { use: "normal", mean: [1, 3, 2] },
      policy: { use: "greedy" },
    });
    const batch = learner.askBatch(3, { distinct: true });
    expect(batch.map(({ alternative }) => alternative)).toEqual(["green", "blue", "red"]);
  });

  test("minimising mirrors maximising, and reports in the user's sign", () => {
    const up = colours({ belief: { use: "normal", mean: [1, 2, 3] } });
    const down = colours({ belief: { use: "normal", mean: [-1, -2, -3] }, goal: "minimize" });
    for (const outcome of [0.3, 4, -1, 2.5, 1]) {
      const [a, b] = [up.ask(), down.ask()];
      expect(b).toEqual(a);
      up.tell(a.id, outcome);
      down.tell(b.id, -outcome);
    }
    expect(means(down)).toEqual(means(up).map((mean) => 0 - mean));
    expect(down.recommend().alternative).toBe(up.recommend().alternative);
  });

  test("an outcome may reveal other alternatives", () => {
    const learner = colours();
    learner.tell(learner.ask({ among: ["red"] }).id, { value: 2, revealed: { blue: 4 } });
    expect(means(learner)).toEqual([1, 0, 2]);
  });

  test("a policy may choose a duel, and gets its note back with the outcome", () => {
    const heard = [];
    const duel = definePolicy({
      id: "duel",
      summary: "Red against blue.",
      options: {},
      create: () => ({
        choose: () => ({ index: 0, against: [2], note: "round 1" }),
        learn: (feedback) => heard.push(feedback),
      }),
    });
    const learner = colours({ policy: duel(), goal: "minimize" });
    const decision = learner.ask();
    expect(decision).toMatchObject({ alternative: "red", against: ["blue"] });
    learner.tell(decision.id, 1);
    expect(heard).toMatchObject([{ index: 0, against: [2], reward: -1, note: "round 1" }]);
  });

  test("a short wait is a high reward when the value is a rate", () => {
    const rewards = [];
    const create = () => ({ choose: () => ({ index: 0 }), learn: (f) => rewards.push(f.reward) });
    const policy = definePolicy({ id: "listener", summary: "", options: {}, create })();
    for (const goal of ["maximize", "minimize"]) {
      colours({ belief: { use: "gamma-exponential" }, policy, goal }).observe("red", 2);
    }
    expect(rewards).toEqual([-2, 2]);
  });

  test("a policy may choose a new point, which becomes an alternative", () => {
    const midpoint = definePolicy({
      id: "midpoint",
      summary: "One half.",
      options: {},
      create: () => ({ choose: () => ({ point: [0.5] }) }),
    });
    const learner = colours({ alternatives: [{ id: "1", features: [0] }], policy: midpoint() });
    const decision = learner.ask();
    expect(decision).toMatchObject({ alternative: "2", features: [0.5] });
    learner.tell(decision.id, 2);
    expect(means(learner)).toEqual([0, 1]);
  });
});

test.each(["maximize", "minimize"])("recommend agrees with the closed form: %s", (goal) => {
  const draws = 40_000;
  const belief = { use: "normal", mean: [1, 0], sd: [1, 2] };
  const result = colours({ alternatives: 2, belief, goal }).recommend({ draws });
  const sd = Math.sqrt(5);
  expect(result.alternative).toBe(goal === "maximize" ? "0" : "1");
  expect(Math.abs(result.probabilityBest - normalCdf(1 / sd))).toBeLessThan(2 / Math.sqrt(draws));
  const loss = sd * normalGain(-1 / sd);
  expect(Math.abs(result.expectedLoss - loss)).toBeLessThan((4 * 1.1) / Math.sqrt(draws));
});

describe("changing a running learner", () => {
  test("a new alternative takes its own prior, or the average one", () => {
    const learner = colours({ belief: { use: "normal", mean: [1, 2, 6] } });
    learner.add("pink");
    learner.add({ id: "gold" }, { mean: 9, sd: 30 });
    expect(means(learner)).toEqual([1, 2, 6, 3, 9]);
    expect(learner.ask().alternative).toBe("gold");
  });

  test("a retired alternative is no choice, answer or rival, but can still be told", () => {
    const learner = colours({ belief: { use: "normal", mean: [9, 0, 1] } });
    const { id } = learner.ask({ among: ["red"] });
    learner.retire("red");
    learner.tell(id, 9);
    const pair = colours({ alternatives: 2, belief: { use: "normal", mean: [0, 1] } });
    expect(learner.explain()[1].score).toBe(pair.explain()[0].score);
    expect(learner.explain()[0]).toMatchObject({ retired: true, count: 1, probability: 0 });
    expect(learner.recommend().alternative).toBe("blue");
    expect(play(learner, 20)).not.toContain("red");
  });

  test("a swapped belief knows what it would have known from the start", () => {
    const observations = [
      { alternative: "red", outcome: { successes: 3, trials: 10 } },
      { alternative: "blue", outcome: 1 },
    ];
    const learner = colours({ observations });
    const pending = learner.ask({ among: ["green"] });
    learner.swap({ belief: { use: "beta-bernoulli" }, policy: { use: "thompson" } });
    learner.tell(pending.id, 0);
    expect(means(learner)).toEqual([4 / 12, 1 / 3, 2 / 3]);
    expect(learner.describe().policy).toMatchObject({ use: "thompson", theta: 1 });
  });

  test("without history the policy can be swapped, but not the belief", () => {
    const learner = colours({ history: false });
    play(learner, 5);
    learner.swap({ policy: { use: "random" } });
    expect(learner.snapshot().history).toEqual([]);
    const swap = () => learner.swap({ belief: { use: "beta-bernoulli" } });
    expectRefusal(learner, swap, "history-needed", /history: false/);
  });
});

test.each([
  [(l) => l.tell("99", 1), "unknown-decision", /"99"/],
  [(l) => l.tell("1", 1), "closed-decision", /already been told/],
  [(l) => l.tell("2", NaN), "invalid-outcome", /outcome is NaN; expected a finite number/],
  [(l) => l.tell("2", "1"), "invalid-outcome", /outcome is "1"/],
  [(l) => l.tell("2", 1e200), "invalid-outcome", /larger units/],
  [(l) => l.tell("2", 0.5), "invalid-outcome", /beta-bernoulli" expects 0 or 1/],
  [(l) => l.tell("2", { successes: 3, trials: 2 }), "invalid-outcome", /successes is 3/],
  [(l) => l.tell("2", { value: 1, revealed: { blue: 7 } }), "invalid-outcome", /7 for "blue"/],
  [(l) => l.observe("gren", 1), "unknown-alternative", /Did you mean "green"/],
  [(l) => l.ask({ among: [] }), "nothing-eligible", /among is empty/],
  [(l) => l.ask({ among: ["red", "teal"] }), "unknown-alternative", /among\[1\] is "teal"/],
  [(l) => l.ask({ amongst: ["red"] }), "invalid-option", /Did you mean "among"/],
  [(l) => l.ask({ context: [1, 2] }), "invalid-option", /expected a list of 1/],
  [(l) => l.askBatch(0), "invalid-option", /batch size is 0/],
  [(l) => l.askBatch(9), "budget-spent", /the 4 left/],
  [(l) => l.askBatch(4, { distinct: true }), "nothing-eligible", /more than the 3/],
  [(l) => l.add("red"), "invalid-option", /"red", which is taken/],
  [(l) => l.add("pink", { alpha: -1 }), "invalid-option", /prior.alpha is -1/],
  [(l) => l.add({ id: "pink", features: [1] }), "invalid-option", /expected none/],
  [(l) => l.swap({ policy: { use: "tompson" } }), "unknown-part", /Did you mean "thompson"/],
])("a refused call changes nothing: %s", (call, code, message) => {
  const learner = colours({ belief: { use: "beta-bernoulli" }, budget: 6 });
  play(learner, 1);
  learner.ask({ among: ["red"], context: [1] });
  expectRefusal(learner, () => call(learner), code, message);
});

test("a belief that cannot take the history is not swapped in", () => {
  const learner = colours({ observations: [{ alternative: "red", outcome: 2.5 }] });
  const swap = () => learner.swap({ belief: { use: "beta-bernoulli" } });
  expectRefusal(learner, swap, "invalid-outcome", /earlier outcome is 2.5 for "red"/);
});
