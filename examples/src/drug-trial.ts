// A drug trial: after each patient, continue, patent or cancel. It is solved exactly.
// Powell, Reinforcement Learning and Stochastic Optimization, section 7.6.2.
import { backwardInduction, type FiniteModel } from "optilearn";

type Decision = "continue" | "patent" | "cancel";
type Trial = { successes: number; failures: number; testing: boolean };

const costPerPatient = 1;
/** The chance that the drug helps the next patient, from a uniform prior. */
const rate = ({ successes, failures }: Trial): number =>
  (successes + 1) / (successes + failures + 2);
/** A patent pays only if the drug beats today's treatment, which helps 60% of patients. */
const patentValue = (trial: Trial): number => 1000 * (rate(trial) - 0.6);

export const drugTrial = (patients: number): FiniteModel<Trial, Decision, number> => ({
  initial: { successes: 0, failures: 0, testing: true },
  isFinal: ({ testing }) => !testing,
  decisions: ({ successes, failures }) =>
    successes + failures < patients ? ["continue", "patent", "cancel"] : ["patent", "cancel"],
  outcomes: (trial) => [
    { outcome: 1, probability: rate(trial) },
    { outcome: 0, probability: 1 - rate(trial) },
  ],
  draw: (trial, _, random) => (random.uniform() < rate(trial) ? 1 : 0),
  transition: (trial, decision, helped) =>
    decision === "continue"
      ? { ...trial, successes: trial.successes + helped, failures: trial.failures + 1 - helped }
      : { ...trial, testing: false },
  contribution: (trial, decision) =>
    ({ continue: -costPerPatient, patent: patentValue(trial), cancel: 0 })[decision],
});

const model = drugTrial(100);
export const solution = backwardInduction(model, { key: (trial) => JSON.stringify(trial) });

console.log("Before the first patient:", solution.qValues(model.initial));
console.log(
  "After 9 of 10 are helped:",
  solution.qValues({ successes: 9, failures: 1, testing: true }),
);
