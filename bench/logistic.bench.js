// What `logistic` loses with no history, where contexts never repeat: its distance from the fit that
// keeps every outcome, and its time and size beside that fit's.
import { createLearner, createRandom, drawNormal } from "./library.js";
import { timeOnce } from "./timing.js";

const random = createRandom("logistic");
const contextOf = () => [drawNormal(random), drawNormal(random)];
const rows = Array.from({ length: 50_000 }, (_, k) => {
  const [arm, context] = [k % 3, contextOf()];
  const rate = 1 / (1 + Math.exp(3 - (arm - 1) * context[0] - context[1] / 2));
  return { alternative: `${arm}`, outcome: +(random.uniform() < rate), context };
});

function fit(observations, history) {
  let learner;
  const time = timeOnce(() => {
    learner = createLearner({
      alternatives: 3,
      belief: { use: "logistic" },
      observations,
      history,
    });
  });
  return { learner, time, size: JSON.stringify(learner.snapshot().belief).length };
}

const whole = fit(rows, true);
for (const [name, { learner, time, size }] of Object.entries({
  "No history, in the order drawn": fit(rows, false),
  "No history, all zeros first": fit(
    rows.toSorted((a, b) => a.outcome - b.outcome),
    false,
  ),
  "With history, all zeros first": fit(
    rows.toSorted((a, b) => a.outcome - b.outcome),
    true,
  ),
})) {
  const errors = Array.from({ length: 300 }, (_, k) => {
    const context = contextOf();
    const [got, want] = [learner, whole.learner].map((one) =>
      one.estimate(`${k % 3}`, { context }),
    );
    return Math.abs(got.mean - want.mean) / want.sd;
  });
  const codes = learner.recommend({ draws: 0 }).warnings.map(({ code }) => code);
  console.log(
    `  ${name}: off by at most ${Math.max(...errors).toPrecision(2)} sds, ${codes.includes("poor-approximation") ? "with a" : "no"} warning;` +
      ` ${(time / whole.time).toFixed(2)} of the time, ${Math.round(size / 1000)} kB against ${Math.round(whole.size / 1000)}`,
  );
}
