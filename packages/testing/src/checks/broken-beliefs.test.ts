import * as core from "@optilearn/core";
import { referenceBernoulli } from "../reference/bernoulli.js";
import { referenceNormal } from "../reference/normal.js";
import { named, testFaults } from "./faults.fixture.js";

/** A sound belief, but for the members that `faultsOf` gives in the place of its own. */
const belief = (faultsOf, sound = referenceNormal, offers = sound.offers) =>
  core.defineBelief({
    ...named,
    offers,
    create(_, setup) {
      const base = sound.create({}, setup);
      const members = Object.getPrototypeOf(base);
      const faults = Object.getOwnPropertyDescriptors(faultsOf(members));
      return Object.setPrototypeOf(base, Object.create(members, faults));
    },
  });

const lopsided = core.defineCapability({
  name: "x",
  summary: "",
  members: ["means"],
  mirror: () => ({}),
});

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

testFaults(beliefs);
