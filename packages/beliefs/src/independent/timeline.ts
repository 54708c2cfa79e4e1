import { field } from "@optilearn/core";
import { advance, type Drift, type Estimate, measure } from "./drift.js";

/** An average of outcomes, its noise variance, and the step at which it was decided on. */
export type Measurement = readonly [step: number, average: number, noise: number];

/** One alternative's estimate at a past step, and what has been measured since, in order. */
export interface Timeline extends Readonly<Estimate> {
  readonly step: number;
  readonly since: readonly Measurement[];
}

export const timelineField = field.record({
  step: field.finite(),
  mean: field.finite(),
  variance: field.finite({ min: 0 }),
  since: field.list(field.list(field.finite(), { length: 3 })),
});

/** An outcome that has been overtaken by more than this many of its alternative is approximated. */
const measurementsKept = 64;

/** The Kalman filter's estimate at `step`, after these of the timeline's measurements. */
export function estimateAt(
  timeline: Timeline,
  drift: Drift,
  step: number,
  since = timeline.since,
): Estimate {
  const estimate = { mean: timeline.mean, variance: timeline.variance };
  let reached = timeline.step;
  for (const [at, average, noise] of since) {
    advance(estimate, drift, at - reached);
    measure(estimate, average, noise);
    reached = at;
  }
  advance(estimate, drift, step - reached);
  return estimate;
}

/** The timeline with a measurement in its place. */
export function including(timeline: Timeline, drift: Drift, measurement: Measurement): Timeline {
  const [step, average, noise] = measurement;
  if (step < timeline.step) {
    // If the filter was steady, each step kept this share of the link between then and now.
    const { decay, driftVariance } = drift;
    const estimate = { mean: timeline.mean, variance: timeline.variance };
    const link = (decay * estimate.variance) / (decay * decay * estimate.variance + driftVariance);
    measure(estimate, average, noise, Math.min(1, decay, link || 0) ** (timeline.step - step));
    return { ...timeline, ...estimate };
  }
  const place = timeline.since.findLastIndex(([at]) => at <= step) + 1;
  const since = timeline.since.toSpliced(place, 0, measurement);
  if (since.length <= measurementsKept) return { ...timeline, since };
  const oldest = since.shift()!;
  const { mean, variance } = estimateAt(timeline, drift, oldest[0], [oldest]);
  return { step: oldest[0], mean, variance, since };
}
