import {
  betaPosterior,
  createRandom,
  createRegistry,
  definePlugin,
  definePolicy,
  defineScorer,
  logger,
  provide,
  randomSource,
  Registry,
  tableCache,
} from "optilearn";
import { container } from "tsyringe";
import { expect, test } from "vitest";
import { colours, expectError, expectRefusal, play } from "../learner/learners.fixture.js";

const policy = (id, create, more = {}) =>
  definePolicy({ id, summary: "For a test.", options: {}, create, ...more });
const first = () => ({ choose: () => ({ index: 0 }) });
const plugin = (...parts) => definePlugin({ name: "acme", apiVersion: 1, parts });
const withPart = (part) => colours({ policy: { use: part.id } }, { plugins: [plugin(part)] });

test("registries share nothing with each other or with the global container", () => {
  const [a, b] = [new Registry({ plugins: [plugin(policy("mine", first))] }), new Registry()];
  expect(a.lookUp("policy", "mine").plugin).toBe("acme");
  expect(b.lookUp("policy", "mine")).toBeUndefined();
  expect(container.isRegistered("part:policy:mine", true)).toBe(false);
  expect(a.resolve(tableCache)).toBe(a.resolve(tableCache));
  expect(a.resolve(tableCache)).not.toBe(b.resolve(tableCache));
});

test("a plugin given to one learner does not reach the next", () => {
  withPart(policy("mine", first));
  expectError(() => colours({ policy: { use: "mine" } }), "unknown-part", /"mine"/);
});

test.each([
  [{}, /Expected a plugin/],
  [{ ...plugin(), apiVersion: 2 }, /plugin "acme" is 2.*Install a release/],
  [plugin({ id: "raw" }), /"acme", parts\[0\] is not a part/],
  [plugin(policy("Bad Id", first)), /lower-case/],
  [plugin(policy("fine", first), policy("thompson", first)), /"acme".*"@optilearn\/cfa".*Rename/],
])("a failed registration leaves the registry as it was: %#", (bad, message) => {
  const registry = createRegistry();
  const before = registry.catalogue();
  expectError(() => registry.register(bad), "invalid-plugin", message);
  expect(registry.catalogue()).toEqual(before);
  expect(registry.lookUp("policy", "fine")).toBeUndefined();
});

test("an application can replace a service", () => {
  const warnings = [];
  const noisy = policy("noisy", (_, { services }) => {
    services.resolve(logger).warn("hello");
    return first();
  });
  colours({ policy: noisy() }, { services: [provide(logger, { warn: (m) => warnings.push(m) })] });
  expect(warnings).toEqual(["hello"]);

  const services = [provide(randomSource, () => createRandom("fixed"))];
  const [a, b] = [1, 2].map((seed) => colours({ policy: { use: "random" }, seed }, { services }));
  expect(play(a, 20)).toEqual(play(b, 20));
});

test("a bad pairing names the capability and the beliefs that have it", () => {
  const picky = policy("picky", first, { needs: [betaPosterior] });
  const message = /"picky" of plugin "acme" needs.*"beta-posterior".*"normal".*"beta-bernoulli"/;
  expectError(() => withPart(picky), "missing-capability", message);
  const entry = createRegistry({ plugins: [plugin(picky)] })
    .catalogue()
    .at(-1);
  expect(entry).toMatchObject({ needs: ["beta-posterior"], suits: ["beta-bernoulli"] });
});

test("a factory that throws is named", () => {
  const broken = policy("broken", () => JSON.parse("{"));
  expectError(() => withPart(broken), "part-failed", /"broken" of plugin "acme" threw/);
});

test.each([
  [{ index: 3 }, /position 3, which is not eligible/],
  [{ index: 0.5 }, /not eligible/],
  [{ tied: [] }, /not eligible/],
  [{ index: 0, propensity: 0 }, /propensity of 0/],
  [{ probabilities: [0.5, 0.2, 0.2] }, /sum to 0.8/],
  [{ probabilities: [1.5, -0.5, 0] }, /probability of 1.5/],
  [{ probabilities: [NaN, 1, 0] }, /probability of NaN/],
  [undefined, /a choice such as/],
])("a bad choice is blamed on its policy: %j", (choice, message) => {
  const choose = (_, random) => (random.uniform(), choice);
  const learner = withPart(policy("rogue", () => ({ choose })));
  expectRefusal(learner, () => learner.ask(), "part-failed", message);
  expectRefusal(learner, () => learner.ask(), "part-failed", /"rogue" of plugin "acme"/);
});

test("a batch that fails part of the way is undone", () => {
  const learner = withPart(policy("tires", () => ({ choose: ({ step }) => ({ index: step }) })));
  expectRefusal(learner, () => learner.askBatch(4), "part-failed", /position 3/);
});

test("a score of NaN is blamed on its scorer", () => {
  const create = () => ({ score: (_, into) => into.set([1, NaN, 0]) });
  const learner = withPart(defineScorer({ id: "nan", summary: "", options: {}, create }));
  expectRefusal(learner, () => learner.ask(), "part-failed", /"nan".*"green" a score of NaN/);
});
