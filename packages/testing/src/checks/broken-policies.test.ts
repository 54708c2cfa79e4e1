import * as core from "@optilearn/core";
import { named, testFaults } from "./faults.fixture.js";

const { definePolicy, defineScorer, defineSelector, field, leadersAmong } = core;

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

testFaults(policies);
