import * as core from "@optilearn/core";
import { drawNormal } from "@optilearn/math";
import { defineProblem } from "optilearn";
import { expect, test } from "vitest";
import { checksFor } from "./index.js";
import { referenceBernoulli } from "./reference/bernoulli.js";
import { referenceNormal } from "./reference/normal.js";

const { defineBelief, definePolicy, defineScorer, defineSelector, field, leadersAmong } = core;
const named = { id: "faulty", summary: "It has one fault.", options: {} };

const bound = ({ belief, counts }, i) => belief.means[i] + 2 / (1 + counts[i]);
const leaders = (now) =>
  leadersAmong(
    Array.from(now.counts, (_, i) => bound(now, i)),
    now.eligible,
  );
const anyOf = ({ eligible }, random) => eligible[random.integer(eligible.length)];
const policy = (create, more = {}) => definePolicy({ ...named, create, ...more });
const choosing = (choose, more) => policy(() => ({ choose }), more);
const scoring = (scoreOf) =>
  defineScorer({
    ...named,
    create: (_, setup) => ({
      score(now, into) {
        for (const i of now.eligible) into[i] = scoreOf(now, i, setup);
      },
    }),
  });

/** A sound belief, but for the members that `faultsOf` gives in the place of its own. */
const belief = (faultsOf, sound = referenceNormal, offers = sound.offers) =>
  defineBelief({
    ...named,
    offers,
    create(_, setup) {
      const base = sound.create({}, setup);
      const members = Object.getPrototypeOf(base);
      const faults = Object.getOwnPropertyDescriptors(faultsOf(members));
      return Object.setPrototypeOf(base, Object.create(members, faults));
    },
  });

const problem = (faultsOf, more = {}) =>
  defineProblem({
    ...named,
    create: () => ({
      alternatives: 2,
      belief: { use: "reference-normal" },
      start: () => ({
        values: [0, 1],
        draw: ({ index }, random) => index + drawNormal(random),
        ...faultsOf(),
      }),
      ...more,
    }),
  });

/** Exp3 that divides by the probabilities of its latest choice, whichever is being told. */
function forgetfulWeights() {
  const gains = [0, 0, 0, 0];
  let latest;
  const assess = ({ eligible }) => {
    const weights = gains.map((gain, i) => (eligible.includes(i) ? Math.exp(gain / 20) : 0));
    return { probabilities: weights.map((weight) => weight / weights.reduce((a, b) => a + b)) };
  };
  return {
    assess,
    choose: (now) => (latest = assess(now)),
    learn: ({ index, reward }) => (gains[index] += reward / (latest.probabilities[index] + 0.1)),
  };
}

function cycling(turn = 0) {
  return { choose: ({ eligible }) => ({ index: eligible[turn++ % eligible.length] }) };
}

const withOption = (option) => choosing((now) => ({ tied: leaders(now) }), { options: { option } });
const lopsided = core.defineCapability({
  name: "x",
  summary: "",
  members: ["means"],
  mirror: () => ({}),
});

const policies = [
  ["defaults-decode", /option is -1/, withOption(field.number({ min: 0 }).default(-1))],
  ["refuses-nan", /takes NaN/, withOption(field.unknown().default(1))],
  ["same-seed", /one seed/, scoring(() => Math.random())],
  ["snapshot-resumes", /Restored after/, policy(() => cycling())],
  [
    "reading-changes-nothing",
    /explain/,
    policy((_, { random }) => ({
      assess: () => (random.uniform(), {}),
      choose: (now) => ({ index: anyOf(now, random) }),
    })),
  ],
  [
    "no-data",
    /NaN/,
    scoring(
      ({ counts, observations }, i) => Math.log(observations) / Math.sqrt(counts[i] * observations),
    ),
  ],
  [
    "one-alternative",
    /NaN/,
    scoring((now, i) => bound(now, i) + now.belief.means[1 - Math.sign(i)]),
  ],
  [
    "huge-means",
    /NaN/,
    defineSelector({
      ...named,
      create: () => ({
        weigh({ values }, { eligible }, into) {
          const total = Array.from(eligible).reduce((sum, i) => sum + Math.exp(values[i]), 0);
          for (const i of eligible) into[i] = Math.exp(values[i]) / total;
        },
      }),
    }),
  ],
  ["add-and-retire", /NaN/, scoring((now, i) => bound(now, i) + [0, 0, 0, 0][i])],
  ["learns", /missed a clear best/, choosing(({ eligible }) => ({ index: eligible.at(-1) }))],
  [
    "minimising-mirrors",
    /when minimising/,
    scoring(({ belief, counts }, i, { sign }) => sign * belief.means[i] + 2 / (1 + counts[i])),
  ],
  [
    "eligible-only",
    /not eligible/,
    choosing((now) => ({ tied: leaders({ ...now, eligible: now.active }) })),
  ],
  [
    "belief-unchanged",
    /Choosing changed/,
    choosing((now) => (now.belief.observe(0, 1), { tied: leaders(now) })),
  ],
  [
    "declares-needs",
    /does not offer "spread"/,
    scoring(({ belief }, i) => belief.use(core.spread).variances[i]),
  ],
  ["fair-ties", /first alternative won/, choosing((now) => ({ index: leaders(now)[0] }))],
  [
    "stated-probabilities",
    /probability of 0.5/,
    choosing((now, random) => ({ index: anyOf(now, random), propensity: 0.5 })),
  ],
  ["delayed-propensity", /weighed differently/, policy(forgetfulWeights)],
];

const beliefs = [
  [
    "same-seed",
    /one seed/,
    belief(() => ({ drawTruth: (_, into) => into.set(into.map(Math.random)) })),
  ],
  ["snapshot-resumes", /Restored after/, belief(() => ({ load() {} }))],
  [
    "reading-changes-nothing",
    /explain/,
    belief((sound) => ({
      save() {
        this.observe(0, 1);
        return sound.save.call(this);
      },
    })),
  ],
  [
    "no-data",
    /mean of "a" is NaN/,
    belief(() => ({
      meanOf(i) {
        return this.tallies[i].average + 0 / this.tallies[i].count;
      },
    })),
  ],
  [
    "one-alternative",
    /NaN/,
    belief((sound) => ({
      meanOf(i) {
        return sound.meanOf.call(this, i) + 0 / (this.tallies.length - 1);
      },
    })),
  ],
  [
    "huge-means",
    /Infinity/,
    belief((sound) => ({
      meanOf(i) {
        return Math.log(Math.exp(sound.meanOf.call(this, i)));
      },
    })),
  ],
  [
    "add-and-retire",
    /moved the means/,
    belief(() => ({
      add() {
        this.tallies.unshift({ count: 0, average: 0, squares: 0 });
      },
    })),
  ],
  [
    "learns",
    /missed a clear best/,
    belief((sound) => ({
      observe(i, outcome) {
        sound.observe.call(this, i, -outcome);
      },
    })),
  ],
  ["minimising-mirrors", /lacks the member/, belief(() => ({}), referenceNormal, [lopsided])],
  [
    "fork-independent",
    /changed the belief/,
    belief(() => ({
      fork() {
        return Object.create(this);
      },
    })),
  ],
  [
    "stable-variances",
    /variance of -/,
    belief((sound) => ({
      varianceOf(i) {
        return sound.varianceOf.call(this, i) - 1e-3;
      },
    })),
  ],
  [
    "draws-agree",
    /variance at position/,
    belief((sound) => ({
      get variances() {
        return Reflect.get(sound, "variances", this).map((x) => 1.4 * x);
      },
    })),
  ],
  [
    "draws-agree",
    /quantile at position/,
    belief((sound) => ({
      drawTruth(random, into, among) {
        for (const i of among) into[i] = sound.quantile.call(this, i, random.uniform());
      },
      quantile(i, p) {
        return sound.quantile.call(this, i, 1 - p);
      },
    })),
  ],
  [
    "stated-probabilities",
    /stated probability/,
    belief(() => ({ drawOutcome: (_, random) => random.integer(2) }), referenceBernoulli),
  ],
  [
    "exact-gain",
    /`logGain`/,
    belief((sound) => ({
      logGain(...all) {
        return sound.logGain.call(this, ...all) + Math.log(1.5);
      },
    })),
  ],
  [
    "exact-gain",
    /`shift`/,
    belief(
      (sound) => ({
        shift(i) {
          return sound.shift.call(this, i, 1);
        },
      }),
      referenceNormal,
      [core.gaussianShift, core.outcomeDraws],
    ),
  ],
  [
    "exact-gain",
    /`forEachNextMeans`/,
    belief(
      (sound) => ({
        forEachNextMeans(i, repeats, visit) {
          sound.forEachNextMeans.call(this, i, 4 * repeats, visit);
        },
      }),
      referenceBernoulli,
    ),
  ],
];

const problems = [
  ["same-seed", /one seed/, problem(() => ({ draw: () => Math.random() }))],
  ["reading-changes-nothing", /more outcomes/, problem((drawn = 0) => ({ draw: () => drawn++ }))],
  ["draws-agree", /value at position 1/, problem(() => ({ values: [0, 1.3] }))],
  [
    "plays-out",
    /2 values for 3/,
    problem(() => ({ advance: (step) => ({ arrivals: [{ id: `new ${step}` }] }) })),
  ],
  ["plays-out", /expects 0 or 1/, problem(() => ({}), { belief: { use: "reference-bernoulli" } })],
];

const all = [...policies, ...beliefs, ...problems];

test.each(all.map(([name, message, part]) => [part.kind, name, message, part]))(
  "a broken %s fails %s with %s",
  (_, name, message, part) => {
    const result = checksFor(part)
      .find((check) => check.name === name)
      .run();
    expect(result).toEqual({ status: "failed", message: expect.stringMatching(message) });
  },
);

test("every check has a broken part", () => {
  const shared = ["defaults-decode", "refuses-nan"];
  for (const cases of [policies, beliefs, problems]) {
    const names = checksFor(cases[0][2]).map(({ name }) => name);
    expect(new Set([...shared, ...cases.map(([name]) => name)])).toEqual(new Set(names));
  }
});
