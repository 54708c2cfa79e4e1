// Each case gives `work` through the public learner and a `baseline`, both making `steps` steps.
import { createRequire } from "node:module";
import * as o from "../library.js";

const require = createRequire(import.meta.url);

function stepping(study, steps, outcomeOf) {
  const learner = o.createLearner({ seed: 1, ...study });
  return () => {
    for (let step = 0; step < steps; step++) {
      const { id, alternative } = learner.ask();
      learner.tell(id, outcomeOf(Number(alternative)));
    }
  };
}

const uniforms = (random, length) => Float64Array.from({ length }, () => random.uniform());

function argmax(a, b) {
  let best = -Infinity;
  let at = 0;
  for (let i = 0; i < a.length; i++) {
    const sum = a[i] + b[i];
    if (sum > best) {
      best = sum;
      at = i;
    }
  }
  return at;
}

/** With `alike`, every alternative has the same prior, so that nearly all of them tie. */
export function independentKg(size, { alike = false, goal = "maximize" } = {}) {
  const random = o.createRandom(1);
  const mean = uniforms(random, size).map(() => o.drawNormal(random));
  const sd = uniforms(random, size).map((u) => 0.5 + u);
  const belief = alike ? o.normal() : o.normal({ mean, sd });
  const study = { alternatives: size, belief, policy: o.knowledgeGradient(), goal };
  const steps = Math.ceil(2e7 / size);
  return {
    steps,
    work: stepping(study, steps, (i) => (alike ? 0 : mean[i]) + o.drawNormal(random)),
    baseline() {
      for (let step = 0; step < steps; step++) sd[argmax(mean, sd)] *= 0.99;
    },
  };
}

function rankOneUpdate(matrix, row) {
  const n = row.length;
  for (let i = 0; i < n; i++) {
    const factor = row[i];
    for (let j = 0; j < n; j++) matrix[i * n + j] -= factor * row[j];
  }
}

export function correlatedKg(size) {
  const random = o.createRandom(1);
  const belief = o.correlatedNormal({
    mean: uniforms(random, size),
    covariance: { kernel: "exponential", lengthScale: 0.1 },
  });
  const alternatives = Array.from({ length: size }, (_, i) => ({
    id: String(i),
    features: [i / size],
  }));
  const [matrix, row] = [uniforms(random, size * size), uniforms(random, size)];
  const steps = Math.ceil(2e7 / size ** 2);
  const study = { alternatives, belief, policy: o.knowledgeGradient() };
  return {
    steps,
    work: stepping(study, steps, () => o.drawNormal(random)),
    baseline() {
      for (let step = 0; step < steps; step++) rankOneUpdate(matrix, row);
    },
  };
}

function bernoulliArms(size, policy) {
  const random = o.createRandom(1);
  const rates = uniforms(random, size);
  const pull = (arm) => (random.uniform() < rates[arm] ? 1 : 0);
  const steps = Math.ceil(1e6 / size);
  const study = { alternatives: size, belief: o.betaBernoulli(), policy, objective: "cumulative" };
  return { random, pull, steps, work: stepping(study, steps, pull) };
}

export function thompsonInline(size) {
  const { random, pull, steps, work } = bernoulliArms(size, o.thompson());
  const [alpha, beta] = [1, 1].map(() => new Float64Array(size).fill(1));
  function baseline() {
    for (let step = 0; step < steps; step++) {
      let best = -1;
      let arm = 0;
      for (let i = 0; i < size; i++) {
        const draw = o.drawBeta(random, alpha[i], beta[i]);
        if (draw > best) {
          best = draw;
          arm = i;
        }
      }
      (pull(arm) ? alpha : beta)[arm]++;
    }
  }
  return { steps, work, baseline };
}

export function thompsonPackage(size) {
  const { pull, steps, work } = bernoulliArms(size, o.thompson());
  const { Bandit } = require("bayesian-bandit");
  const bandit = new Bandit({ numberOfArms: size });
  function baseline() {
    for (let step = 0; step < steps; step++) {
      const arm = bandit.selectArm();
      bandit.arms[arm].reward(pull(arm));
    }
  }
  return { steps, work, baseline };
}

export function ucbPackage(size) {
  const { pull, steps, work } = bernoulliArms(size, o.ucb1());
  const Algorithm = require("ucb");
  const algorithm = new Algorithm({ arms: size });
  async function baseline() {
    for (let step = 0; step < steps; step++) {
      const arm = await algorithm.select();
      await algorithm.reward(arm, pull(arm));
    }
  }
  return { steps, work, baseline };
}

/** The baseline keeps a square root of the covariance, by Potter's update, as the belief does. */
export function linearThompson(size, width = 20) {
  const random = o.createRandom(1);
  const rows = uniforms(random, size * width).map(() => o.drawNormal(random));
  const rowOf = (i) => rows.subarray(i * width, (i + 1) * width);
  const outcomeOf = (i) => rows[i * width] + o.drawNormal(random);
  const alternatives = Array.from({ length: size }, (_, i) => ({
    id: String(i),
    features: [...rowOf(i)],
  }));
  const steps = Math.ceil(1e6 / size);
  const [mean, draw, z, u] = [0, 0, 0, 0].map(() => new Float64Array(width));
  const root = new Float64Array(width * width).map((_, k) => (k % (width + 1) === 0 ? 1 : 0));
  const dot = (a, from, b) => {
    let sum = 0;
    for (let j = 0; j < width; j++) sum += a[from + j] * b[j];
    return sum;
  };
  function baseline() {
    for (let step = 0; step < steps; step++) {
      for (let j = 0; j < width; j++) z[j] = o.drawNormal(random);
      for (let j = 0; j < width; j++) draw[j] = mean[j] + dot(root, j * width, z);
      let best = -Infinity;
      let arm = 0;
      for (let i = 0; i < size; i++) {
        const value = dot(rows, i * width, draw);
        if (value > best) {
          best = value;
          arm = i;
        }
      }
      u.fill(0);
      for (let j = 0; j < width; j++) {
        for (let k = 0; k < width; k++) u[k] += root[j * width + k] * rows[arm * width + j];
      }
      const total = 1 + dot(u, 0, u);
      const surprise = outcomeOf(arm) - dot(rows, arm * width, mean);
      for (let j = 0; j < width; j++) {
        const gain = dot(root, j * width, u) / total;
        mean[j] += gain * surprise;
        const shrink = gain / (1 + Math.sqrt(1 / total));
        for (let k = 0; k < width; k++) root[j * width + k] -= shrink * u[k];
      }
    }
  }
  const study = { alternatives, belief: o.linear(), policy: o.thompson() };
  return { steps, work: stepping(study, steps, outcomeOf), baseline };
}

/** Ten arms under `auto`, against the same on `beta-bernoulli`. `sizeOf` gives an outcome's size. */
export function defaultBelief(rate, sizeOf = () => 1) {
  const random = o.createRandom(1);
  const study = { alternatives: 10, objective: "cumulative" };
  const click = (arm, level) => +(random.uniform() < level * (1 + arm / 10));
  const steps = 10_000;
  return {
    steps,
    work: stepping(study, steps, (arm) => click(arm, rate) * sizeOf(random, arm)),
    baseline: stepping({ ...study, belief: o.betaBernoulli() }, steps, (arm) => click(arm, 0.03)),
  };
}

/** Each outcome is told so many decisions late, against ten. */
export function manyPending(pending) {
  const steps = 20_000;
  const lagging = (lag) => {
    const learner = o.createLearner({
      alternatives: 10,
      belief: o.betaBernoulli(),
      policy: o.ucb1(),
      history: false,
      seed: 1,
    });
    let told = 0;
    for (let step = 0; step < lag; step++) learner.ask();
    return () => {
      for (let step = 0; step < steps; step++) {
        learner.ask();
        learner.tell(`${++told}`, +(told % 7 === 0));
      }
    };
  };
  return { steps, work: lagging(pending), baseline: lagging(10) };
}
