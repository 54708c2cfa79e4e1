import {
  anticipation,
  bulkAnticipation,
  createLearner,
  createRegistry,
  defineBelief,
  defineScorer,
  spread,
} from "optilearn";
import { expect, test } from "vitest";
import { alternatives, worldOf } from "../../../../optilearn/src/parts.fixture.js";

const doubt = defineScorer({
  id: "doubt",
  summary: "The variance.",
  options: {},
  create: () => ({ score: ({ belief }, into) => into.set(belief.use(spread).variances) }),
});

const inBulk = createRegistry()
  .registrations()
  .map(({ part }) => part)
  .filter(({ offers = [] }) => offers.includes(bulkAnticipation) && offers.includes(anticipation));

/** The same belief, as one that does not say that it can. It counts its single anticipations. */
const variant = (part, isBulk, calls = { count: 0 }) =>
  defineBelief({
    id: "variant",
    summary: "",
    options: {},
    offers: [spread, anticipation, ...(isBulk ? [bulkAnticipation] : [])],
    create(_, setup) {
      const { use, ...given } = worldOf(part.id).belief;
      const counted = (belief) => {
        const [fork, anticipate] = [belief.fork.bind(belief), belief.anticipate.bind(belief)];
        belief.fork = () => counted(fork());
        belief.anticipate = (...all) => (calls.count++, anticipate(...all));
        return belief;
      };
      expect(use).toBe(part.id);
      return counted(part.create(part.codec.decode(given).right, setup));
    },
  })();

test.each(inBulk.map((part) => [part.id, part]))(
  "%s allows for many pending decisions at once, as it would one by one",
  (_, part) => {
    const calls = { count: 0 };
    const [quick, slow] = [variant(part, true, calls), variant(part, false)].map((belief) => {
      const learner = createLearner({ alternatives, belief, policy: { use: "random" }, seed: 1 });
      for (const { id } of alternatives) for (const y of [1, 1, 1]) learner.observe(id, y);
      if (worldOf(part.id).belief.use !== "gamma-exponential")
        learner.observe("a", part.id === "pareto-uniform" ? 1 : 0);
      learner.askBatch(150);
      return learner.explain({ policy: doubt() }).map(({ score }) => score);
    });
    expect(calls.count).toBe(0);
    quick.forEach((variance, i) => expect(variance).toBeCloseTo(slow[i], 9));
  },
);
