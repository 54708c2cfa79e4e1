import { clock, type Registry, Replica, type StudyInput } from "@optilearn/core";
import { asStored } from "./changes.js";
import type { EventOf } from "./events.js";
import { sampleWith } from "./sample.js";

/** The first event of a study's log. What no process could restore is refused. */
export function createdEvent(study: StudyInput, registry: Registry): EventOf<"created"> {
  const isObject = typeof study === "object" && study !== null && !Array.isArray(study);
  // The log is the history.
  const replica = Replica.create(isObject ? { ...study, history: false } : study, { registry });
  const learner = asStored(replica.learner.snapshot());
  const restored = Replica.restore(learner, { registry });
  let time = 0;
  const observations = asStored(study.observations ?? []).map(
    ({ alternative, outcome, ...given }) => {
      const trial = { ...replica.observed(alternative, given), time };
      // As in a learner, a count of no trials takes no time.
      if (typeof outcome === "number" || "value" in outcome || outcome.trials > 0) time++;
      return { trial, outcome };
    },
  );
  const fingerprint = restored.fingerprint(observations.reduce(sampleWith, []));
  const at = registry.resolve(clock)();
  return { type: "created", at, learner, fingerprint, observations, window: replica.window };
}
