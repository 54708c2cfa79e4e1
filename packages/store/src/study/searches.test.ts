import { createLearner, maximize, minimize } from "optilearn";
import { expect, test } from "vitest";
import { all, codeOf, headlines, onBothStores } from "./stores.fixture.js";

const parameters = { x: { min: 0, max: 1 }, on: [true, false] };
const loss = ({ x, on }) => (x > 0.7 ? NaN : (x - 0.4) ** 2 + (on ? 0 : 1));

onBothStores((site) => {
  test("a failure is stored, is safe to repeat, and is logged on request", async () => {
    const { store } = await site.connect();
    const study = await store.create(site.name, headlines());
    const [first, second] = await study.askBatch(2);
    await study.fail(first.id, "timeout");
    await study.fail(first.id, "timeout");
    await study.tell(second.id, 1);
    expect(await codeOf(study.tell(first.id, 1))).not.toBe("no error");
    const other = await (await site.connect()).store.open(site.name);
    const { alternative } = first;
    expect(await other.failures()).toEqual([{ alternative, count: 1, reason: "timeout" }]);
    expect(await other.pending()).toEqual([]);
    expect(await all(other.log())).toMatchObject([{ id: second.id }]);
    expect(await all(other.log({ failures: true }))).toMatchObject([
      { id: first.id, failed: "timeout" },
      { id: second.id, outcome: 1 },
    ]);
  });

  test("a served decision can fail within its window", async () => {
    const { store } = await site.connect();
    site.now = 1e12;
    const spec = headlines({ window: { seconds: 60, outcome: 0 } });
    await store.create(site.name, spec);
    const study = await store.serve(site.name);
    const { id, alternative } = await study.ask();
    await study.fail(id);
    await study.closeWindows();
    const other = await (await site.connect()).store.open(site.name);
    expect(await other.failures()).toEqual([{ alternative, count: 1 }]);
    expect((await other.estimate(alternative)).count).toBe(0);
  });

  test("with failures and outside data, processes decide as one learner does", async () => {
    const spec = { alternatives: { use: "box", parameters }, goal: "minimize" as const, seed: 2 };
    const learner = createLearner({ ...spec, history: false });
    const { store } = await site.connect();
    const study = await store.create(site.name, spec, { snapshotEvery: 7 });
    for (const one of [learner, study]) await one.observe({ x: -1, on: true }, 2);
    for (let step = 0; step < 10; step++) {
      const fresh = await store.open(site.name, { snapshotEvery: 7 });
      const decision = await fresh.ask();
      expect(decision).toEqual(learner.ask());
      const outcome = loss(decision.features);
      for (const one of [learner, fresh])
        await (Number.isNaN(outcome) ? one.fail(decision.id) : one.tell(decision.id, outcome));
    }
    expect(await study.failures()).not.toEqual([]);
    expect(await study.bestObserved()).toEqual(learner.bestObserved());
  });

  test("a function that was broken leaves no failures behind", async () => {
    const { store } = await site.connect();
    const options = { parameters: { n: [1, 2, 3] }, budget: 9, store, name: site.name };
    await expect(minimize(() => Promise.reject(new Error("typo")), options)).rejects.toThrow(
      "typo",
    );
    const { trials } = await minimize(({ n }) => n, options);
    expect(trials.map(({ outcome }) => outcome).sort()).toEqual([1, 2, 3]);
  });

  test("a search resumes with the call that was cut short, and ends as an unbroken one does", async () => {
    const options = { parameters, budget: 10, seed: 2, name: site.name };
    const connect = async () => ({ ...options, store: (await site.connect()).store });
    const control = new AbortController();
    const calls: object[] = [];
    const counted = (point) => {
      if (calls.push(point) !== 6) return loss(point);
      control.abort();
      throw control.signal.reason;
    };
    await minimize(counted, { ...(await connect()), signal: control.signal });
    const resumed = await minimize(counted, await connect());
    expect([calls.length, calls[6]]).toEqual([11, calls[5]]);
    expect(resumed).toEqual(await minimize(loss, options));
    expect(await minimize(counted, await connect())).toEqual(resumed);
    expect(calls).toHaveLength(11);
    await expect(maximize(loss, await connect())).rejects.toThrow(/the other goal/);
  });
});
