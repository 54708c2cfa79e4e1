import { Replica } from "@optilearn/core";
import { createRegistry } from "optilearn";
import { expect, test } from "vitest";

const options = { registry: createRegistry() };
const study = { alternatives: 4, belief: { use: "normal" }, budget: 20, seed: 1 };

test("a replica that adopts decisions ends up as the one that made them", () => {
  const spec = { ...study, policy: { use: "successive-rejects" } };
  const [leader, follower] = [Replica.create(spec, options), Replica.create(spec, options)];
  const { decisions, trials, progress } = leader.decide({}, 3);
  decisions.forEach(({ id }, k) => follower.adopt(id, trials[k]));
  follower.advance(progress);
  leader.learner.tell(decisions[1].id, 2);
  follower.learn(follower.pending(decisions[1].id), 2);
  follower.release(decisions[1].id);
  expect(follower.learner.snapshot()).toEqual(leader.learner.snapshot());
});

test("a fork draws from the stream of its name, and leaves its original alone", () => {
  const original = Replica.create({ ...study, policy: { use: "random" } }, options);
  const before = original.learner.snapshot();
  const draws = (stream: string) => original.fork(stream).learner.askBatch(20);
  expect(draws("a")).toEqual(draws("a"));
  expect(draws("a")).not.toEqual(draws("b"));
  expect(original.learner.snapshot()).toEqual(before);
});

test("a fork has its original's context and pending decisions, and closes them alone", () => {
  const original = Replica.create({ ...study, policy: { use: "random" } }, options);
  expect(original.hasContext).toBe(false);
  const batch = original.learner.askBatch(3, { context: [1] });
  const fork = original.fork("a");
  fork.learner.tell(batch[1].id, 1);
  expect([fork.hasContext, fork.learner.remaining]).toEqual([true, 17]);
  expect(fork.learner.pending()).toEqual([batch[0], batch[2]]);
  expect(original.learner.pending()).toEqual(batch);
});

test("a replica closes no window, nor does its fork or one restored from it", () => {
  const replica = Replica.create({ ...study, window: { decisions: 1, outcome: 0 } }, options);
  const copies = [replica, replica.fork("a"), Replica.restore(replica.learner.snapshot(), options)];
  for (const copy of copies) {
    for (let k = 0; k < 4; k++) copy.decide();
    copy.learner.closeWindows();
    expect(copy.learner.pending()).toHaveLength(4);
  }
});
