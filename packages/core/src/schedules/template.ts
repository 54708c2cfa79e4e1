import { isRecord } from "../json.js";
import { attach, attachedPart, type Spec } from "../options/spec.js";

/**
 * A copy of a policy's spec with each schedule in it, at any depth, replaced. `replace` gets the
 * schedules in the same order every time.
 */
export function replaceSchedules(
  value: unknown,
  path: string,
  isSchedule: (spec: Spec) => boolean,
  replace: (spec: Spec, path: string) => unknown,
): unknown {
  const within = (entry: unknown, step: string): unknown =>
    typeof entry === "object" ? replaceSchedules(entry, path + step, isSchedule, replace) : entry;
  if (Array.isArray(value)) return value.map((entry, i) => within(entry, `[${i}]`));
  if (!isRecord(value)) return value;
  if (typeof value.use === "string" && isSchedule(value as Spec))
    return replace(value as Spec, path);
  const entries = Object.entries(value).map(([key, entry]) => [key, within(entry, `.${key}`)]);
  return attach(Object.fromEntries(entries) as Spec, Reflect.get(value, attachedPart));
}
