import { beliefsPlugin } from "@optilearn/beliefs";
import { cfaPlugin } from "@optilearn/cfa";
import * as core from "@optilearn/core";
import { dlaPlugin } from "@optilearn/dla";
import * as evaluation from "@optilearn/evaluation";
import { pfaPlugin } from "@optilearn/pfa";
import { vfaPlugin } from "@optilearn/vfa";
import { auto } from "./auto/auto.js";

const autoPlugin = core.definePlugin({ name: "optilearn", apiVersion: 1, parts: [auto] });

/** A new registry with every built-in part, and any plugins and services given. */
export function createRegistry(options: core.RegistryOptions = {}): core.Registry {
  const builtIn = [
    core.corePlugin,
    beliefsPlugin,
    pfaPlugin,
    cfaPlugin,
    vfaPlugin,
    dlaPlugin,
    evaluation.evaluationPlugin,
    autoPlugin,
  ];
  return new core.Registry({ plugins: builtIn }).extend(options);
}

/** Made on first use and never added to. Learners that share it share its cached tables. */
let shared: core.Registry | undefined;

export function withBuiltIns<Options extends core.LearnerOptions>(options: Options): Options {
  // Core says what is wrong with options that are no object.
  if (options === null) core.registryOf(options);
  return { ...options, registry: options.registry ?? (shared ??= createRegistry()) };
}

/** Makes a learner that can use every built-in part, and those of `options.plugins`. */
export function createLearner(
  study: core.StudyInput,
  options: core.LearnerOptions = {},
): core.Learner {
  return core.createLearner(study, withBuiltIns(options));
}

/** Takes what `learner.snapshot()` gave, as it was or through JSON. */
export function restoreLearner(snapshot: unknown, options: core.RestoreOptions = {}): core.Learner {
  return core.restoreLearner(snapshot, withBuiltIns(options));
}

/** Plays policies against problems, on the same truths and the same noise. */
export function compare(
  experiment: evaluation.Experiment,
  options: evaluation.CompareOptions = {},
): evaluation.Comparison {
  return evaluation.compare(experiment, withBuiltIns(options));
}

/** Searches a policy's or a belief's options, and tests the winner on fresh runs. */
export function tune(
  experiment: evaluation.TuningExperiment,
  options: evaluation.CompareOptions = {},
): evaluation.Tuning {
  return evaluation.tune(experiment, withBuiltIns(options));
}

/** Estimates from a log what another policy would have earned per decision. */
export function replay(
  log: readonly evaluation.LoggedDecision[],
  options: evaluation.ReplayOptions = {},
): evaluation.Replay {
  return evaluation.replay(log, withBuiltIns(options));
}
