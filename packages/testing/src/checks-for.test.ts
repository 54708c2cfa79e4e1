import * as core from "@optilearn/core";
import { greedy, thompson } from "optilearn";
import { expect, test } from "vitest";
import { checksFor, testConformance } from "./index.js";

const { defineBelief, definePlugin, definePolicy, field } = core;
const pluginOf = (...parts) => definePlugin({ name: "mine", apiVersion: 1, parts });
const statusesOf = (checks) =>
  Object.fromEntries(checks.map(({ part, name, run }) => [`${part} ${name}`, run().status]));

const failedIn = (statuses) => Object.keys(statuses).filter((key) => statuses[key] === "failed");

const record = core.defineCapability({
  name: "mine-record",
  summary: "duels fought",
  members: ["duelsOf"],
  mirror: (offer) => offer,
});

function winRates(wins, duels) {
  return {
    get means() {
      return wins.map((won, i) => (won + 1) / (duels[i] + 2));
    },
    duelsOf: (i) => duels[i],
    refuses: (outcome) => (outcome === 0 || outcome === 1 ? undefined : "0 or 1"),
    observe(i, won, { against: [rival] }) {
      wins[i] += won;
      wins[rival] += 1 - won;
      for (const fighter of [i, rival]) duels[fighter]++;
    },
    fork: () => winRates([...wins], [...duels]),
    save: () => [[...wins], [...duels]],
    load: (state) => ([wins, duels] = state.map((list) => [...list])),
  };
}

const duelBelief = defineBelief({
  id: "win-rates",
  summary: "Shares of duels won.",
  options: {},
  offers: [record],
  create: (_, { alternatives: { size } }) => winRates(Array(size).fill(0), Array(size).fill(0)),
});

const duelPolicy = definePolicy({
  id: "least-fought",
  summary: "Whichever has fought least, against any other.",
  needs: [record],
  options: {},
  create: () => ({
    choose({ belief, eligible }, random) {
      const pick = (list) => list[random.integer(list.length)];
      const rest = Array.from(belief.means, (_, i) => -belief.use(record).duelsOf(i));
      const index = pick(core.leadersAmong(rest, eligible));
      const others = eligible.filter((i) => i !== index);
      return { index, against: [others.length > 0 ? pick(others) : index] };
    },
  }),
});

const scatter = definePolicy({
  id: "scatter",
  summary: "Any point of the space.",
  options: { power: field.number() },
  create(_, { space, budget, refuse }) {
    if (!space || budget === Infinity) refuse("", "needs a space and a budget");
    return { choose: (_, random) => ({ point: space.pointAt([random.uniform()]) }) };
  },
});

test("duels and a plugin's own capability need no options", () => {
  const statuses = statusesOf(checksFor(pluginOf(duelBelief, duelPolicy)));
  expect(failedIn(statuses)).toEqual([]);
  expect(statuses).toMatchObject({ "win-rates learns": "passed", "least-fought learns": "passed" });
});

test("a policy that chooses points is tried on a space, with the options given", () => {
  const statuses = statusesOf(
    checksFor(scatter, { parts: { scatter: { options: { power: 1 } } } }),
  );
  expect(failedIn(statuses)).toEqual([]);
  expect(statuses).toMatchObject({
    "scatter learns": "passed",
    "scatter fair-ties": "not-applicable",
  });
  expect(checksFor(scatter).at(-1).run().message).toMatch(/power.*parts\["scatter"\]/);
});

test("a study's own world decides what counts as learning", () => {
  const learns = (best) => {
    const study = { alternatives: 3, goal: "minimize", draw: ({ index }) => index / 2, best };
    const checks = checksFor(thompson, { parts: { thompson: { study } } });
    return checks.find(({ name }) => name === "learns").run().status;
  };
  expect([undefined, "0", "2"].map(learns)).toEqual(["passed", "passed", "failed"]);
});

test("the adapter throws a failure with its remedy, unless there is an exemption", () => {
  const bodiesOf = (options) => {
    const bodies = new Map();
    testConformance((name, body) => bodies.set(name, body), scatter, options);
    return bodies;
  };
  expect(bodiesOf().get("scatter: defaults-decode")).toThrow(/power.*\nGive each option/);
  const parts = { scatter: { exempt: { "defaults-decode": "It has no sensible default." } } };
  expect(bodiesOf({ parts }).get("scatter: defaults-decode")).not.toThrow();
  expect(checksFor(scatter, { parts })[0].run()).toEqual({
    status: "exempt",
    message: "It has no sensible default.",
  });
});

test.each([
  [{ parts: { greedy: { exempt: { learns: " " } } } }, /exempt.learns has no reason/],
  [{ parts: { greedy: { exempt: { learn: "It is greedy." } } } }, /unknown key "learn".*"learns"/],
  [{ parts: { greedy: { study: { budgets: 3 } } } }, /unknown key "budgets"/],
  [{ parts: { gredy: {} } }, /unknown key "gredy"/],
  [{ greedy: {} }, /unknown key "greedy"/],
])("bad options are refused: %j", (options, message) => {
  expect(() => checksFor(pluginOf(greedy), options)).toThrow(message);
});

test.each([undefined, {}, pluginOf(null)])("what is no plugin is refused: %j", (subject) => {
  expect(() => checksFor(subject)).toThrow(expect.objectContaining({ code: "invalid-plugin" }));
});
