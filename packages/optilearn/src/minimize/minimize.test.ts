import { maximize, minimize } from "optilearn";
import { expect, test } from "vitest";

const parameters = { x: { min: -2, max: 2 } };
const bowl = ({ x }) => (x - 0.5) ** 2;
const options = { parameters, budget: 15, seed: 1 };
const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

test("the best is a trial that was made, and maximize mirrors minimize", async () => {
  const { best, trials, stopped } = await minimize(bowl, options);
  expect([trials.length, stopped]).toEqual([15, "budget"]);
  expect(best.parameters.x).toBeCloseTo(0.5, 2);
  expect(best).toEqual(trials.toSorted((a, b) => a.outcome! - b.outcome!)[0]);
  const mirrored = await maximize((point) => -bowl(point), options);
  expect(mirrored.best.parameters.x).toBeCloseTo(0.5, 2);
});

test("it runs so many calls at once, and reports each as it ends", async () => {
  const progress: number[] = [];
  let [running, most] = [0, 0];
  const slow = async (point) => {
    most = Math.max(most, ++running);
    await pause();
    running--;
    return bowl(point);
  };
  const onProgress = ({ done }) => void progress.push(done);
  const { trials } = await minimize(slow, { ...options, concurrency: 4, onProgress });
  expect([most, running]).toEqual([4, 0]);
  expect(progress).toEqual(trials.map((_, k) => k + 1));
  expect(new Set(trials.map((trial) => trial.parameters.x)).size).toBe(15);
});

test("a throw, a NaN and an infinity are failed trials", async () => {
  const oops = new Error("oops");
  const outcomes = [() => Promise.reject(oops), () => NaN, () => -Infinity];
  const { trials, best } = await minimize((point) => (outcomes.shift() ?? bowl)(point), options);
  expect(trials.slice(0, 3)).toMatchObject([
    { error: oops },
    { error: { message: expect.stringContaining("gave NaN") } },
    { error: { message: expect.stringContaining("gave -Infinity") } },
  ]);
  expect([trials.length, best.outcome >= 0]).toEqual([15, true]);
});

test("a function that always throws, or returns nothing, is given up early with its error", async () => {
  const cause = new TypeError("model is not defined");
  let calls = 0;
  const broken = () => {
    calls++;
    throw cause;
  };
  const search = minimize(broken, { ...options, budget: 100 });
  await expect(search).rejects.toMatchObject({
    cause,
    message: expect.stringContaining(cause.message),
  });
  expect(calls).toBe(8);
  await expect(minimize((() => {}) as never, options)).rejects.toThrow(/type undefined/);
});

test("an abort keeps what was found, and a call that it cut short is no failure", async () => {
  const control = new AbortController();
  let calls = 0;
  const objective = (point) => {
    if (++calls === 5) control.abort();
    control.signal.throwIfAborted();
    return bowl(point);
  };
  const result = await minimize(objective, { ...options, signal: control.signal });
  expect([result.stopped, result.trials.length, calls]).toEqual(["aborted", 4, 5]);
  const again = minimize(bowl, { ...options, signal: control.signal });
  await expect(again).rejects.toBe(control.signal.reason);
});

test("earlier trials are learnt from and spend no budget, and one outside the box is not the best", async () => {
  const trials = [-2, -1, 0, 1, 2, 3].map((x) => ({ parameters: { x }, outcome: bowl({ x }) }));
  const result = await minimize(bowl, { ...options, budget: 2, trials });
  expect(result.trials).toHaveLength(8);
  expect(result.best.outcome).toBeLessThan(0.01);
  const outside = [{ parameters: { x: 9 }, outcome: -1 }];
  const { best } = await minimize(bowl, { ...options, budget: 2, trials: outside });
  expect(best.parameters.x).toBeLessThanOrEqual(2);
});

test("it stops when a small space is exhausted, and gives booleans as booleans", async () => {
  const small = { parameters: { on: [true, false], size: [1, 2, 4] }, budget: 50, concurrency: 2 };
  const result = await maximize(({ on, size }) => (on === true ? size : 0), small);
  expect(result).toMatchObject({
    stopped: "exhausted",
    trials: { length: 6 },
    best: { parameters: { on: true, size: 4 } },
  });
});

test("an error in the callback ends the search once the calls under way have ended", async () => {
  let running = 0;
  const slow = async () => (running++, await pause(), running--);
  const onProgress = () => {
    throw new Error("enough");
  };
  await expect(minimize(slow, { ...options, concurrency: 3, onProgress })).rejects.toThrow(
    "enough",
  );
  expect(running).toBe(0);
});

test.each([
  [{ budget: undefined }, /budget/],
  [{ concurency: 2 }, /concurrency/],
  [{ parameters: { x: { min: 1, max: 0 } } }, /min below max/],
])("the options %j are refused before any call", async (changes, message) => {
  let calls = 0;
  await expect(minimize(() => calls++, { ...options, ...changes } as never)).rejects.toThrow(
    message,
  );
  expect(calls).toBe(0);
});

test("a timer can abort a function that never waits", async () => {
  const control = new AbortController();
  const onProgress = () => void setTimeout(() => control.abort(), 0);
  const { stopped } = await minimize(bowl, { ...options, signal: control.signal, onProgress });
  expect(stopped).toBe("aborted");
});

test("earlier trials do not hide a function that always throws", async () => {
  const trials = [{ parameters: { x: 0 }, outcome: 1 }];
  const broken = () => Promise.reject(new Error("typo"));
  await expect(minimize(broken, { ...options, trials })).rejects.toThrow(/8 trials worked.*typo/);
});
